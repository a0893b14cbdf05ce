frequency: 3 GHz
surfaces:
  - { name: hall, elements: [3, 2], aperture: cell, loss: 1 dB, polarization: both }
  - {
      name: stairs,
      elements: 2,
      aperture: cell,
      position: [2, 3, 0],
      normal: [0, -1, 0],
      bits: 2,
      polarization: vertical,
    }
bs: { position: [1, -0.5, 0.2], antennas: [2, 1], spacing: 0.3, polarization: 20 deg }
users:
  - { name: desk, position: [3, 2, 0], antennas: [2, 1] }
  - { name: sofa, position: [2, -1, 0.5], weight: 2, pattern: dipole }
power: { transmitSnr: 90 dB }
direct: { loss: 35 dB, exponent: 2.5 }
walls:
  - { from: [2.5, -2], to: [2.5, 1], material: wood }
