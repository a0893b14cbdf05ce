# A 16 x 16 one-bit panel between two horns in a chamber. The states are typical ones: put in your own measurements.
frequency: 5.5 GHz
surface:
  elements: [16, 16]
  spacing: [22 mm, 16 mm]
  aperture: cell
  states:
    - { amplitude: 0.85, phase: 0 deg }
    - { amplitude: 0.7, phase: 165 deg }
bs:
  position: { distance: 1.5 m, zenith: 90 deg, azimuth: -15 deg }
  gain: 14 dBi
  pattern: horn
user:
  position: { distance: 2 m, zenith: 90 deg, azimuth: 35 deg }
  gain: 14 dBi
  pattern: horn
power:
  transmit: -10 dBm
  noise: -85 dBm
