"""The exact SNR of an n x n surface at q = 1/2, element by element, in blocks that fit the cache."""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
offsets = (np.arange(p["n"]) - (p["n"] - 1) / 2) * p["spacing"]
(ya, za), (yb, zb) = [(x * x + (offsets - y) ** 2, (offsets - z) ** 2) for x, y, z in (p["bs"], p["user"])]
rows = max(1, 32768 // p["n"])

start = time.perf_counter()
total = 0.0
for i in range(0, p["n"], rows):
    root = np.sqrt((ya[i : i + rows, None] + za) * (yb[i : i + rows, None] + zb))
    total += (1 / (root * np.sqrt(root))).sum()
seconds = time.perf_counter() - start

gain = (p["spacing"] ** 2 / (4 * np.pi)) ** 2 * p["bs"][0] * p["user"][0] * total**2
print(json.dumps({"seconds": seconds, "snr": p["transmitSnr"] * gain}))
