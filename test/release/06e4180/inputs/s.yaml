frequency: 3 GHz
surface: { elements: [6, 4], aperture: pattern, bits: 2 }
bs: { position: [6, -4, 1], antennas: 2 }
user: { position: [3, 2, 0] }
power: { transmit: 20 dBm, noise: -90 dBm, bandwidth: 10 MHz }
direct: { loss: 40 dB }
