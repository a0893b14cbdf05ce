"""The model of docs/model.md by brute force, in the surface's frame. It shares no code with the packages."""
from dataclasses import dataclass, replace

import numpy as np


@dataclass(frozen=True)
class Terminal:
    position: np.ndarray
    gain: float = 1
    is_horn: bool = False

    def gain_toward(self, x, y, z):
        if not self.is_horn:
            return self.gain
        px, py, pz = self.position
        along = px * (px - x) + py * (py - y) + pz * (pz - z)
        cosine = along / np.linalg.norm(self.position) / np.sqrt((px - x) ** 2 + (py - y) ** 2 + (pz - z) ** 2)
        return self.gain * np.maximum(cosine, 0) ** (self.gain / 2 - 1)


@dataclass(frozen=True)
class Link:
    wavelength: float
    counts: tuple
    spacing: tuple
    q: float
    bs: Terminal
    user: Terminal
    antennas: tuple = (1, 1)
    transmit_db: float = 90
    cell_aperture: bool = False
    loss_db: float = 0
    direct_loss_db: float = np.inf

    def with_user(self, position):
        return replace(self, user=replace(self.user, position=np.array(position, float)))

    def db(self, field):
        """The SNR of a received field."""
        with np.errstate(divide="ignore"):
            return self.transmit_db + 20 * np.log10(np.abs(field))

    def amplitude(self, terminal, y, z):
        """The root of G·μ·cos^2q ε/(4πr²), with half of the surface's loss."""
        px, py, pz = terminal.position
        area = np.prod(self.spacing) if self.cell_aperture else self.wavelength**2 * (2 * self.q + 1) / (2 * np.pi)
        squared = px * px + (y - py) ** 2 + (z - pz) ** 2
        power = terminal.gain_toward(0, y, z) * area * (px * px / squared) ** self.q / (4 * np.pi * squared)
        return (px > 0) * np.sqrt(power) * 10 ** (-self.loss_db / 40)

    def term(self, y, z):
        """|g·h| of an element at (y, z)."""
        return self.amplitude(self.bs, y, z) * self.amplitude(self.user, y, z)

    def distant_term(self, y, z):
        """The same for an array that is taken to be distant, with the array's gain."""
        return np.sqrt(np.prod(self.antennas)) * self.amplitude(self.bs, 0, 0) * self.amplitude(self.user, y, z)

    def channel(self, terminal):
        y, z = lattice(self.counts, self.spacing)
        px, py, pz = terminal.position
        distance = np.sqrt(px * px + (y - py) ** 2 + (z - pz) ** 2)
        return self.amplitude(terminal, y, z) * np.exp(-2j * np.pi * distance / self.wavelength)

    def cascade(self):
        return self.channel(self.bs) * self.channel(self.user)

    def direct(self):
        distance = np.linalg.norm(self.bs.position - self.user.position)
        gains = self.bs.gain_toward(*self.user.position) * self.user.gain_toward(*self.bs.position)
        size = np.sqrt(gains) * 10 ** (-self.direct_loss_db / 20) * self.wavelength / (4 * np.pi * distance)
        return size * np.exp(-2j * np.pi * distance / self.wavelength)


def offsets(count, spacing):
    return (np.arange(count) - (count - 1) / 2) * spacing


def lattice(counts, spacing):
    return [side.ravel() for side in np.meshgrid(*map(offsets, counts, spacing), indexing="ij")]


def element_sum(link, term):
    y, z = map(offsets, link.counts, link.spacing)
    blocks = np.array_split(y, min(y.size, 1 + y.size * z.size // 50_000))
    return np.sum([term(block[:, None], z).sum() for block in blocks])


def best_states(terms, states, offset):
    """The largest |offset + Σ term·state|. One direction of the sum is tried between each two at which a choice ties."""
    options = np.outer(terms, states)
    ties = np.sort((np.angle(options[:, :, None] - options[:, None, :]).ravel() + np.pi / 2) % (2 * np.pi))
    directions = np.unique((ties + np.append(ties[1:], ties[0] + 2 * np.pi)) / 2)
    cells = np.arange(len(terms))
    return max(abs(offset + options[cells, (options * np.exp(-1j * way)).real.argmax(1)].sum()) for way in directions)


def climb(paths, start):
    """The fields before and after alternating between phases and beam. More columns than one relax the beam's rank."""
    beam, history = start, []
    while len(history) < 2 or history[-1] > history[-2] * (1 + 1e-11):
        fields = paths @ (beam / np.linalg.norm(beam))
        sizes = np.linalg.norm(fields, axis=1, keepdims=True)
        history.append(sizes.sum())
        beam = (paths.T @ (fields / sizes).conj()).conj()
    return history[0], history[-1]


def beams(link):
    """With ideal phases: the fields of the steered beam, of the best beam found, and of the relaxation that bounds all."""
    shifts = np.column_stack([np.zeros(np.prod(link.antennas)), *lattice(link.antennas, [link.wavelength / 2] * 2)])
    columns = [link.channel(replace(link.bs, position=link.bs.position + shift)) for shift in shifts]
    paths = np.abs(link.channel(link.user))[:, None] * np.column_stack(columns)
    plane = np.exp(2j * np.pi * shifts @ link.bs.position / np.linalg.norm(link.bs.position) / link.wavelength)
    random = np.random.default_rng(1).normal(size=(len(shifts), 4, 2)) @ [1, 1j]
    steered, best = climb(paths, plane[:, None])
    return steered, max(best, *(climb(paths, start[:, None])[1] for start in random.T)), climb(paths, random)[1]
