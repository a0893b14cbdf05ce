# A concrete wall cuts an office off from its 28 GHz access point. A panel by the gap at the west end serves it.
frequency: 28 GHz
surface:
  size: [0.5 m, 0.3 m]
  aperture: cell
  position: [0, 6, 2]
  normal: [1, 0, 0]
  loss: 2 dB
bs:
  position: [12, 2, 2.6]
  pattern: tr38901
  facing: [0, 6, 2]
users:
  - { name: desk, position: [5, 9.5, 1.1] }
  - { name: lab, position: [11, 11, 1.1] }
  - { name: meeting, position: [16, 8, 1.1] }
  - { name: reception, position: [5, 3, 1.1] }
walls:
  - { from: [3, 6], to: [18, 6], material: concrete }
  - { from: [13.5, 6], to: [13.5, 12], material: glass } # the meeting room
  - { from: [8, 9], to: [8, 12], top: 1.5, material: wood } # a low partition
power:
  transmit: 23 dBm
  bandwidth: 100 MHz
  noiseFigure: 7 dB
direct:
  loss: 0 dB # the walls take their share of it
