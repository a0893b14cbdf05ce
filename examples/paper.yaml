# The setting of the paper's Fig. 7(b), at a surface 10 m wide. It keeps the paper's aperture, and so its warning.
wavelength: 0.125 m
surface:
  elements: [241, 241]
  spacing: lambda/3
  pattern: cosine
bs:
  position: [10, 0, 0]
user:
  position: [100, 0, 0]
power:
  transmitSnr: 90 dB
