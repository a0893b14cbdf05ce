"""The time to fill H once, at q = 1/2: the least that a search on every element must do. The figure is one antenna's SNR."""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
k = 2 * np.pi / p["wavelength"]


def lattice(n, spacing):
    offsets = (np.arange(n) - (n - 1) / 2) * spacing
    return np.repeat(offsets, n), np.tile(offsets, n)


def wave(x, y, z):
    r = np.sqrt(x * x + (ys - y) ** 2 + (zs - z) ** 2)
    return np.sqrt(x / r) / r * np.exp(-1j * k * r)


start = time.perf_counter()
ys, zs = lattice(p["n"], p["spacing"])
ay, az = lattice(p["antennas"], p["wavelength"] / 2)
bx, by, bz = p["bs"]
H = np.empty((len(ay), len(ys)), np.complex64)
for n in range(len(ay)):
    H[n] = wave(bx, by + ay[n], bz + az[n])
seconds = time.perf_counter() - start

scale = p["transmitSnr"] * (p["spacing"] ** 2 / (4 * np.pi)) ** 2
print(json.dumps({"seconds": seconds, "snr": scale * (np.abs(H[0]) @ np.abs(wave(*p["user"]))) ** 2}))
