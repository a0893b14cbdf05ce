frequency: 3 GHz
surface: { elements: [3, 2], aperture: cell, loss: 1 dB }
bs: { position: [2, -1, 0.5] }
user: { position: [1.5, 1, 0] }
power: { transmit: 10 dBm, noise: -70 dBm, bandwidth: 10 MHz }
direct: { loss: 35 dB }
