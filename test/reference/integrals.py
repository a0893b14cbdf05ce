"""A term's integral over the surface, a disk, a line or the plane, in elements, by fixed Gauss rules on graded panels."""
import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)

# Infinite ranges are cut off this many times further out than the terminals, and the power law's tail is added.
FAR = 1e8


def rule(low, high, peaks):
    """Points and weights on panels that grow geometrically away from each (place, width)."""
    steps = 1.6 ** np.arange(-2, 120)
    cuts = np.concatenate([[low, high], *(at + sign * width * steps for at, width in peaks for sign in (-1, 1))])
    cuts = np.unique(np.clip(cuts, low, high))
    half = np.diff(cuts)[:, None] / 2
    return (cuts[:-1, None] + half * (1 + NODES)).ravel(), (half * WEIGHTS).ravel()


def ends(link):
    return link.bs.position, link.user.position


def rectangle(link, term, counts=None):
    """A side of one element is not integrated."""

    def side(axis, count, spacing):
        if count == 1:
            return np.zeros(1), np.ones(1)
        points, weights = rule(-count * spacing / 2, count * spacing / 2, [(end[axis], end[0]) for end in ends(link)])
        return points, weights / spacing

    (y, along_y), (z, along_z) = map(side, (1, 2), counts or link.counts, link.spacing)
    return along_y @ term(y[:, None], z) @ along_z


def disk(link, term, radius):
    polar = [(np.hypot(y, z), np.arctan2(z, y), x) for x, y, z in ends(link)]
    r, along_r = rule(0, radius, [(out, height) for out, _, height in polar])
    turns = (-2 * np.pi, 0, 2 * np.pi)
    peaks = [(angle + turn, height / (out + height)) for out, angle, height in polar for turn in turns]
    angle, around = rule(-np.pi, np.pi, peaks)
    return (r * along_r) @ term(np.outer(r, np.cos(angle)), np.outer(r, np.sin(angle))) @ around / np.prod(link.spacing)


def limit(link):
    """Over the whole plane, or along the whole line of a row in z. Far out, a term falls as r^−(2q + 2)."""
    reach = FAR * max(map(np.linalg.norm, ends(link)))
    if link.counts[0] == 1:
        tails = (link.term(0, reach) + link.term(0, -reach)) * reach / (2 * link.q + 1) / link.spacing[1]
        return rectangle(link, link.term, (1, 2 * reach / link.spacing[1])) + tails
    if link.q == 0:
        return np.inf
    rim = (link.term(reach, 0) + link.term(-reach, 0)) / 2
    return disk(link, link.term, reach) + np.pi * rim * reach**2 / link.q / np.prod(link.spacing)


def closed_form(link):
    """What the closed forms stand for: on a row the further terminal counts as at the centre, and elsewhere nothing is lost."""
    if link.counts[0] > 1:
        return rectangle(link, link.term)
    near, far = sorted((link.bs, link.user), key=lambda end: np.linalg.norm(end.position))
    return rectangle(link, lambda y, z: link.amplitude(near, y, z) * link.amplitude(far, 0, 0))
