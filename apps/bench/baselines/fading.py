"""The mean SNR of an n x n surface at q = 1/2 with two Rician hops, from draws of every entry.

It is in single precision, with NumPy's quickest generator, in blocks that stay in the cache. Correlated cells take a
square root of the whole sinc matrix, and that time counts.
"""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
start = time.perf_counter()
offsets = (np.arange(p["n"]) - (p["n"] - 1) / 2) * p["spacing"]
ys, zs = np.repeat(offsets, p["n"]), np.tile(offsets, p["n"])
cells = len(ys)


def wave(x, y, z):
    r = np.sqrt(x * x + (ys - y) ** 2 + (zs - z) ** 2)
    return np.sqrt(x / r / (4 * np.pi)) * p["spacing"] / r * np.exp(-2j * np.pi * r / p["wavelength"])


hops = [wave(*p["bs"]), wave(*p["user"])]
sizes = np.abs(hops[0] * hops[1]).astype(np.float32)
random = np.random.Generator(np.random.SFC64(0))
root = None
if p["correlated"]:
    values, vectors = np.linalg.eigh(np.sinc(2 * np.hypot(ys - ys[:, None], zs - zs[:, None]) / p["wavelength"]))
    kept = values > 1e-7
    root = (vectors[:, kept] * np.sqrt(values[kept])).T.astype(np.float32)
block = 200 if p["correlated"] else max(1, 40_000 // cells)


# An entry over its line of sight, less a real factor. Independent scattering is the same at any phase.
def faded(hop, factor, count):
    if root is None:
        w = random.standard_normal((count, 2 * cells), np.float32).view(np.complex64)
    else:
        parts = random.standard_normal((2 * count, len(root)), np.float32) @ root
        w = (parts[:count] + 1j * parts[count:]) * (np.abs(hop) / hop).astype(np.complex64)
    w += np.float32(np.sqrt(2 * factor))
    return w


amplitudes = []
for first in range(0, p["draws"], block):
    h, g = (faded(hop, factor, min(block, p["draws"] - first)) for hop, factor in zip(hops, p["factors"]))
    h *= g
    amplitudes.append(np.abs(h) @ sizes if p["knowledge"] == "instant" else np.abs(h @ sizes.astype(np.complex64)))
gain = np.mean(np.concatenate(amplitudes).astype(float) ** 2) / np.prod([2 * (factor + 1) for factor in p["factors"]])
print(json.dumps({"seconds": time.perf_counter() - start, "snr": p["transmitSnr"] * gain}))
