# A tilted roof panel gathers a geostationary downlink and focuses it on a user a few metres away.
frequency: 12 GHz
surface:
  size: [3 m, 3 m]
  aperture: cell
  position: [0, 0, 3]
  normal: [1, 0, 0.3]
  loss: 1 dB
bs:
  position: [31177 km, 0, 18000 km] # 36,000 km away, 30 degrees above the horizon
  gain: 35 dBi
user:
  position: [6, 2, 1.5]
  gain: 6 dBi
power:
  transmit: 50 dBm
  bandwidth: 36 MHz
  noiseFigure: 2 dB
