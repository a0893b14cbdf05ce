# A two-bit panel on an office wall carries 28 GHz round a partition, from a 4 x 4 access point to a desk.
frequency: 28 GHz
surface:
  size: [0.6 m, 0.4 m]
  aperture: cell
  position: [0, 0, 1.8]
  normal: [1, 0, 0]
  loss: 1.5 dB
  bits: 2
bs:
  position: [7, -6, 2.5]
  antennas: [4, 4]
  gain: 5 dBi
user:
  position: [4, 3, 1.1]
power:
  transmit: 10 dBm
  bandwidth: 400 MHz
  noiseFigure: 8 dB
direct:
  loss: 35 dB # through the partition
