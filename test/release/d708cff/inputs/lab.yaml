frequency: 3 GHz
surface: { elements: [4, 3], aperture: cell, states: { file: cell.csv } }
bs: { position: [2, -1, 0.5], pattern: { file: sector.csv } }
user: { position: { distance: 2 m, zenith: 90 deg, azimuth: 30 deg }, pattern: horn, gain: 10 dBi }
power: { transmitSnr: 70 dB }
