# A 16 x 16 one-bit panel between two horns in a chamber. The cell is a circuit model: put in your own cell's file.
frequency: 5.5 GHz
surface:
  elements: [16, 16]
  spacing: [22 mm, 16 mm]
  aperture: cell
  states: { file: lab-cell.csv }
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
