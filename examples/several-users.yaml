# Two panels carry 3.5 GHz to four users whose direct paths are nearly blocked. Run it with: xlirs optimize
frequency: 3.5 GHz
surfaces:
  - { name: hall, size: 1 m, aperture: cell, position: [0, 0, 2], normal: [1, 0, 0], loss: 1 dB }
  - { name: stairs, size: 0.7 m, aperture: cell, position: [3, 5, 2], normal: [0, -1, 0], loss: 1 dB, bits: 2 }
bs:
  position: [2.5, -1.5, 2.5]
  facing: [0, 1, 2]
  antennas: [4, 2]
  spacing: 0.1 m
  pattern: tr38901
users:
  - { name: desk, position: [4, 1, 1], antennas: [2, 1], spacing: 0.15 m }
  - { name: sofa, position: [6, 3, 0.8] }
  - { name: door, position: [3, 3.5, 1.2], weight: 2 }
  - { name: window, position: [7, -1, 1.5] }
power:
  transmit: -10 dBm
  bandwidth: 100 MHz
  noiseFigure: 7 dB
direct:
  loss: 30 dB
