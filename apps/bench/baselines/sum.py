"""The exact SNR of an n x n surface at q = 1/2, element by element, a row at a time in reused buffers."""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
offsets = (np.arange(p["n"]) - (p["n"] - 1) / 2) * p["spacing"]
(ya, za), (yb, zb) = [(x * x + (offsets - y) ** 2, (offsets - z) ** 2) for x, y, z in (p["bs"], p["user"])]
a, b = np.empty(p["n"]), np.empty(p["n"])

start = time.perf_counter()
total = 0.0
for i in range(p["n"]):
    np.multiply(np.add(za, ya[i], out=a), np.add(zb, yb[i], out=b), out=a)
    total += np.power(a, -0.75, out=a).sum()
seconds = time.perf_counter() - start

gain = (p["spacing"] ** 2 / (4 * np.pi)) ** 2 * p["bs"][0] * p["user"][0] * total**2
print(json.dumps({"seconds": seconds, "snr": p["transmitSnr"] * gain}))
