"""Computes the figures of a file of reference cases from its inputs, by brute force. It needs NumPy and SciPy.

    python3 test/reference/generate.py < cases.json > filled.json

To add a case, write its inputs, and null for each figure that it should hold. Warnings and errors pass through unchanged.
"""
import json
import sys

import numpy as np

from answers import COMMANDS, link_of, models


def snr(scenario, files, keys):
    db = models(scenario, files)
    # A search may stop a little short of the best known beam, and its proven ceiling a little above the least one.
    windows = {"exact": (0.1, 1e-4), "ceiling": (1e-4, 0.25)} if "antennas" in scenario["bs"] else {}

    def figure(name):
        if name not in windows:
            return db(name)
        below, above = windows[name]
        return {"min": db("bestKnown") - below, "max": db("ceiling") + above}

    return {key: figure(key.removeprefix("snrDb.")) for key in keys if key.startswith("snrDb.")}


def command_case(case):
    command, file, *words = case["args"]
    scenario, flags = case["files"][file], dict(zip(words[::2], words[1::2]))
    if command == "snr":
        return {"expect": case["expect"] | snr(scenario, case["files"], case["expect"])}
    return {"expect": case["expect"] | COMMANDS[command](link_of(scenario), flags)}


def figures(case):
    if "args" in case:
        return command_case(case)
    if "link" in case:
        db = models(case["link"])
        return {key: db(key.removesuffix("Db")) for key in case if key.endswith("Db")}
    db = models(case)
    return {"snrDb": {name: db(name) for name in case["snrDb"]}}


def spelled(value):
    """Infinities as xlirs prints them."""
    if isinstance(value, dict):
        return {key: spelled(item) for key, item in value.items()}
    if isinstance(value, list):
        return [spelled(item) for item in value]
    return json.dumps(value) if isinstance(value, float) and np.isinf(value) else value


json.dump([spelled(case | figures(case)) for case in json.load(sys.stdin.buffer)], sys.stdout, indent=1, allow_nan=False)
