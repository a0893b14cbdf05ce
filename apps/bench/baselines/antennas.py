"""The joint beam search and its ceiling at q = 1/2, by the same steps and in the same precision as xlirs."""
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


def alternate(v):
    terms = C @ v.astype(np.complex64)
    sizes = np.abs(terms)
    row = (terms.conj() / sizes) @ C
    return sizes.sum(dtype=np.float64) ** 2, row.conj() / np.linalg.norm(row)


def ascend(beam):
    value, following = alternate(beam)
    previous, run = following, 0
    for _ in range(3000):
        trial = following + run / (run + 3) * (following - previous)
        trial /= np.linalg.norm(trial)
        found, after = alternate(trial)
        gained = found > value * (1 + 1e-7)
        if found > value:
            beam, previous, following, value = trial, following, after, found
        if not gained and run == 0:
            break
        run = run + 1 if gained else 0
    return value, beam


def ceiling(w):
    values, vectors = np.linalg.eigh(C.conj().T @ (C / w[:, None]))
    return w.sum(dtype=np.float64) * values[-1], values, vectors


start = time.perf_counter()
ys, zs = lattice(p["n"], p["spacing"])
ay, az = lattice(p["antennas"], p["wavelength"] / 2)
bx, by, bz = p["bs"]
g = np.abs(wave(*p["user"]))
C = np.empty((len(ys), len(ay)), np.complex64)
for n in range(len(ay)):
    C[:, n] = g * wave(bx, by + ay[n], bz + az[n])
norms = np.linalg.norm(C, axis=1)

first, values, vectors = ceiling(norms)
steering = np.exp(1j * k * (ay * by + az * bz) / np.linalg.norm(p["bs"])) / np.sqrt(len(ay))
mixed = vectors[:, -1] + np.sqrt(values[-2] / values[-1]) * np.exp(-2j * np.pi * np.sqrt(2)) * vectors[:, -2]
best, beam = max((ascend(v / np.linalg.norm(v)) for v in (steering, vectors[:, -1], mixed)), key=lambda a: a[0])

received = np.abs(C @ beam.astype(np.complex64))
bound = ceiling(received + np.float32(0.03) * norms)[0]
for softenings in ([0.01, 0.003, 0.001], [0.1, 0.3, 1]):
    before = bound
    for softening in softenings:
        found = ceiling(received + np.float32(softening) * norms)[0]
        if found >= bound:
            break
        bound = found
    if bound < before:
        break
seconds = time.perf_counter() - start

scale = p["transmitSnr"] * (p["spacing"] ** 2 / (4 * np.pi)) ** 2
print(json.dumps({"seconds": seconds, "snr": scale * best, "ceiling": scale * min(first, bound)}))
