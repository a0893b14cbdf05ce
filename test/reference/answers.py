"""What each command should answer for a scenario in JSON, as far as the reference cases use its keys."""
import re
from dataclasses import replace
from functools import cache

import numpy as np
from scipy.optimize import minimize_scalar

import integrals
from model import Link, Terminal, beams, best_states, element_sum

SPEED_OF_LIGHT = 299_792_458


def number(text):
    return float(re.match(r"-?[\d.]+", text)[0])


def link_of(scenario):
    surface = scenario["surface"]
    centre = np.array(surface.get("position", [0, 0, 0]))
    normal = surface["facing"] - centre if "facing" in surface else np.array(surface.get("normal", [1, 0, 0]))
    right = np.cross([0, 0, 1], normal)
    axes = np.array([axis / np.linalg.norm(axis) for axis in (normal, right, np.cross(normal, right))])
    bs, user = (
        Terminal(axes @ (end["position"] - centre), 10 ** (number(end.get("gain", "0")) / 10), end.get("pattern") == "horn")
        for end in (scenario["bs"], scenario["user"])
    )
    return Link(
        scenario["wavelength"], surface["elements"], surface["spacing"], surface.get("pattern", surface)["q"], bs, user,
        antennas=scenario["bs"].get("antennas", (1, 1)),
        transmit_db=number(scenario["power"]["transmitSnr"]) if "power" in scenario else scenario.get("transmitSnrDb", 90),
        cell_aperture=surface.get("aperture") == "cell",
        loss_db=number(surface.get("loss", "0")),
        direct_loss_db=number(scenario["direct"]["loss"]) if "direct" in scenario else np.inf,
    )


def exact(link):
    # Past 1e9 elements, with terminals many pitches up, the sum is the integral to better than 1e-12.
    return (element_sum if np.prod(link.counts) < 1e9 else integrals.rectangle)(link, link.term)


def configured(link, surface, files):
    terms = link.cascade()
    if "phases" in surface:
        rows = [line for line in files[surface["phases"]["file"]].splitlines() if re.match(r"\d", line)]
        cells = [(row.replace(",", ".").split(";") if ";" in row else row.split(",")) for row in rows]
        # The table shows the surface from the front, with its top row first.
        return link.direct() + terms @ np.exp(1j * np.radians(np.array(cells, float)[::-1].T.ravel()))
    if "bits" in surface:
        states = np.exp(2j * np.pi * np.arange(2 ** surface["bits"]) / 2 ** surface["bits"])
    elif "states" in surface:
        states = [state["amplitude"] * np.exp(1j * np.radians(number(state["phase"]))) for state in surface["states"]]
    else:
        return abs(link.direct()) + np.abs(terms).sum()
    return best_states(terms, states, link.direct())


def models(scenario, files=None):
    """A function from a model's name to its SNR in dB."""
    link = link_of(scenario)
    term = link.term if np.prod(link.antennas) == 1 else link.distant_term
    size = np.multiply(link.counts, link.spacing)
    searched = cache(lambda: beams(link))
    fields = {
        "exact": lambda: exact(link),
        "integral": lambda: integrals.rectangle(link, term),
        "lowerBound": lambda: integrals.disk(link, term, size.min() / 2),
        "upperBound": lambda: integrals.disk(link, term, np.hypot(*size) / 2),
        "closedForm": lambda: integrals.closed_form(link),
        "limit": lambda: integrals.limit(link),
        "farField": lambda: np.prod(link.counts) * term(0, 0),
        "rankOne": lambda: element_sum(link, term),
        "steered": lambda: searched()[0],
        "bestKnown": lambda: searched()[1],
        "ceiling": lambda: searched()[2],
        "direct": link.direct,
        "configured": lambda: configured(link, scenario["surface"], files),
    }
    return lambda name: link.db(fields[name]())


def values(text):
    """A range as the command takes it: FROM..TO:COUNT[:log], or one value."""
    span, *steps = text.split(":")
    ends = [number(end) for end in span.split("..")]
    return (np.geomspace if "log" in steps else np.linspace)(*ends, int(steps[0])) if steps else ends


def square_db(link, count):
    return link.db(exact(replace(link, counts=(count, count))))


def size(link, flags):
    target, limit = number(flags["--target"]), link.db(integrals.limit(link))
    if target >= limit:
        return {"reachable": False, "limitDb": limit}
    short, enough = 0, 1
    while square_db(link, enough) < target:
        short, enough = enough, 2 * enough
    while enough - short > 1:
        middle = (short + enough) // 2
        short, enough = (middle, enough) if square_db(link, middle) < target else (short, middle)
    return {"reachable": True, "elements": [enough, enough], "snrDb": square_db(link, enough)}


def sweep(link, flags):
    counts = values(flags["--vary"].removeprefix("surface.elements="))
    return {f"rows.{row}.snrDb.exact": square_db(link, round(count)) for row, count in enumerate(counts)}


def with_fixed_setting(link, cascades):
    """Windows for the SIMD kernel, whose error is a share of the field at the focus."""
    focus = link.cascade()
    fields, slack = np.abs(np.array(cascades) @ np.exp(-1j * np.angle(focus))), 2e-5 * np.abs(focus).sum()
    return {"snrDb": [{"min": link.db(field - slack), "max": link.db(field + slack)} for field in fields]}


def snr_map(link, flags):
    xs, ys, zs = (values(flags[flag]) for flag in ("--x", "--y", "--z"))
    moved = [link.with_user([x, y, z]) for x in xs for y in ys for z in zs]
    if flags["--kind"] == "coverage":
        return {"snrDb": [link.db(exact(one)) for one in moved]}
    return with_fixed_setting(link, [one.cascade() for one in moved])


def band(link, flags):
    wavelengths = SPEED_OF_LIGHT / values(flags["--frequencies"])
    return with_fixed_setting(link, [replace(link, wavelength=one).cascade() for one in wavelengths])


def place(link, flags):
    """Along y: a scan, and then a search between the best point's neighbours."""

    def loss(y):
        bs, user = (replace(end, position=end.position - [0, y, 0]) for end in (link.bs, link.user))
        return -link.db(exact(replace(link, bs=bs, user=user)))

    scan, step = np.linspace(*values(flags["--y"]), 601, retstep=True)
    near = min(scan, key=loss)
    best = minimize_scalar(loss, bounds=(near - step, near + step), method="bounded")
    return {"position.1": {"min": best.x - 0.05, "max": best.x + 0.05}, "snrDb": -best.fun}


COMMANDS = {"size": size, "sweep": sweep, "map": snr_map, "band": band, "place": place}
