# A building's facade, facing south, turns a 3.5 GHz rooftop site into a shadowed street.
frequency: 3.5 GHz
surface:
  size: [12 m, 8 m]
  aperture: cell
  position: [0, 0, 14]
  normal: [0, -1, 0]
  loss: 2 dB
bs:
  position: [-140, -180, 30]
  gain: 17 dBi
user:
  position: [25, -35, 1.5]
power:
  transmit: 23 dBm
  bandwidth: 100 MHz
  noiseFigure: 7 dB
direct:
  loss: 40 dB # round the next block
