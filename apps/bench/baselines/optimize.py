"""One gradient of the sum rate in the phases, with the beams of the dual uplink and equal powers.

The channels are those that xlirs saved. "snr" is the sum rate at the saved phases, for checking against xlirs."""
import json
import sys
import time

import numpy as np

p = json.loads(sys.argv[1])
saved = np.load(p["file"])
REAL, COMPLEX = (np.float32, np.complex64) if p["precision"] == "single" else (np.float64, np.complex128)
G, H = (np.sqrt(saved["transmitSnr"]) * saved["G"]).astype(COMPLEX), saved["H"].astype(COMPLEX)
users = len(G)


def gradient(phases):
    reflections = np.empty(len(phases), COMPLEX)
    reflections.real, reflections.imag = np.cos(phases), np.sin(phases)
    weighted = G * reflections
    A = (weighted @ H).astype(complex) / np.sqrt(users)
    errors = np.linalg.inv(np.eye(users) + A @ A.conj().T)
    each = errors.diagonal().real
    pull = 2 / np.log(2) / np.sqrt(users) * (errors / each) @ errors @ A
    return -np.log2(each).sum(), -np.einsum("rm,rm->m", weighted, pull.conj().astype(COMPLEX) @ H.T).imag


phases = np.random.default_rng(0).uniform(0, 2 * np.pi, len(H)).astype(REAL)
times = []
for _ in range(21):
    start = time.perf_counter()
    gradient(phases)
    times.append(time.perf_counter() - start)

print(json.dumps({"seconds": float(np.median(times)), "snr": float(gradient(saved["phases"].astype(REAL))[0])}))
