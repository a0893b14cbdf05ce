"""A beam map at q = 1/2, in blocks that fit the cache. Only the loop over the points is timed."""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
k = 2 * np.pi / p["wavelength"]
offsets = (np.arange(p["n"]) - (p["n"] - 1) / 2) * p["spacing"]


def wave(point, rows=slice(None)):
    x, y, z = point
    r = np.sqrt((x * x + (offsets[rows] - y) ** 2)[:, None] + (offsets - z) ** 2)
    return np.sqrt(x / r) / r, k * r


# With the best phases, the wave that leaves an element has the phase of its path to the user.
amplitude, focus = wave(p["bs"])[0], wave(p["user"])[1]
step = max(1, 8192 // p["n"])

start = time.perf_counter()
total = 0.0
for point in p["points"]:
    re = im = 0.0
    for i in range(0, p["n"], step):
        rows = slice(i, i + step)
        a, phase = wave(point, rows)
        a, phase = (a * amplitude[rows]).ravel(), (focus[rows] - phase).ravel()
        re += a @ np.cos(phase)
        im += a @ np.sin(phase)
    total += re * re + im * im
seconds = time.perf_counter() - start

print(json.dumps({"seconds": seconds, "snr": p["transmitSnr"] * (p["spacing"] ** 2 / (4 * np.pi)) ** 2 * total}))
