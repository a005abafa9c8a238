"""Find where an analysis model lies in the IFC model's axes. Lengths in mm."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..settings import Match
from ..table import Floats, Indices
from .overlay import Beams, Contacts, Overlay, Tips

# Beam ends that propose shifts, and rounds of (beam ends that judge them, shifts that survive).
_ANCHORS = 8
_ROUNDS = ((6, 3000), (32, 300), (256, 60))
_FINALISTS = 6
# A placement must explain this share of the beams' length, or of the analysis members' if that is less.
_LEAST_SHARE = 0.4
# Placements that explain nearly the same length cannot be told apart.
_TIE, _CLEARLY = 0.99, 0.9
_SAME_ORIGIN = 1000.0


@dataclass(frozen=True, slots=True)
class Placement:
    overlay: Overlay
    shift: Floats
    contacts: Contacts
    # The length of the beams that have a node at both ends.
    score: float

    @classmethod
    def at(cls, overlay: Overlay, shift: Floats) -> "Placement":
        contacts, tips = overlay.contacts(shift), overlay.beams.tips
        touched = np.bincount(contacts.beam, minlength=len(tips.length)) > 0
        return cls(overlay, shift, contacts, float(tips.length[::2][touched[::2] & touched[1::2]].sum()))


def find_placements(beams: Beams, lines: Floats, match: Match) -> list[Placement]:
    """The placement that fits best: none if none fits, and several if they fit equally well."""
    overlay = Overlay(beams, lines, match.rotation or 0.0, match)
    if match.offset is not None:
        return [Placement.at(overlay, np.array(match.offset, float))]
    model = float(beams.tips.length.sum()) / 2
    possible = min(model, float(overlay.nodes.length[~overlay.nodes.upright].sum()) / 2)
    unmoved = Placement.at(overlay, np.zeros(3))
    if unmoved.score >= _TIE * model:
        return [unmoved]
    found = [unmoved, *_shifted(overlay)]
    if match.rotation is None and max(one.score for one in found) < _TIE * model:
        for degrees in _rotations(beams.tips, overlay.nodes):
            found += _shifted(Overlay(beams, lines, degrees, match))
    best = max(one.score for one in found)
    if not best or best < _LEAST_SHARE * possible:
        return []
    tied = [one for one in found if one.score >= _TIE * best]
    straight = max((one for one in found if one.overlay is overlay), key=lambda one: one.score)
    # A turn must fit clearly better than none; if it fits only a little better, either may be right.
    rival = [straight] if straight.score >= _CLEARLY * best else []
    tied = [one for one in tied if one.overlay is overlay] or rival + tied
    home = [one for one in tied if one.overlay is overlay and np.linalg.norm(one.shift) < _SAME_ORIGIN]
    return [max(home, key=lambda one: one.score)] if home else tied


def _rotations(beams: Tips, nodes: Tips) -> list[float]:
    """The turns that bring the two grids into line."""

    def commonest(tips: Tips) -> float:
        angles = np.degrees(np.arctan2(tips.inward[:, 1], tips.inward[:, 0]))[~tips.upright] % 90
        values, codes = np.unique(np.round(angles, 3) % 90, return_inverse=True)
        return float(values[np.bincount(codes, tips.length[~tips.upright]).argmax()]) if len(values) else 0.0

    turn = (commonest(beams) - commonest(nodes) + 45) % 90 - 45
    turns = [round(turn + quarter, 3) for quarter in (0, 90, 180, 270)]
    return turns[1:] if abs(turn) < 0.01 else turns


def _shifted(overlay: Overlay) -> Iterator[Placement]:
    """Each anchor could lie at any node that runs its way. Ever more beam ends vote on those shifts."""
    tips = overlay.beams.tips
    # The outermost ends tell a shift from the next bay's soonest, but may be absent from the analysis.
    spread = _spread(tips.point, _ROUNDS[0][0])
    shuffled = np.random.default_rng(0).permutation(len(tips.length))
    anchors = np.concatenate([spread[:2], shuffled[: _ANCHORS - 2]])
    shifts = np.concatenate(
        [tips.point[tip] - overlay.nodes.point[overlay.parallel_to(tip)] for tip in anchors]
    )
    voters = np.concatenate([spread, shuffled])
    for count, survivors in _ROUNDS:
        votes = (overlay.near(voters[:count], shifts) >= 0).sum(axis=(1, 2))
        shifts = shifts[np.argsort(-votes, kind="stable")[:survivors]]
    tried: list[Floats] = []
    for rough in shifts:
        if len(tried) < _FINALISTS and _is_new(rough, tried, overlay.radius):
            shift = _refined(overlay, _refined(overlay, rough, shuffled[:2000]), shuffled[:2000])
            if _is_new(shift, tried, overlay.radius):
                tried.append(shift)
                yield Placement.at(overlay, shift)


def _is_new(shift: Floats, tried: list[Floats], radius: float) -> bool:
    return all(np.linalg.norm(shift - other) > radius for other in tried)


def _spread(points: Floats, count: int) -> Indices:
    """Points as far from each other as can be."""
    chosen = [int(np.linalg.norm(points - points.mean(axis=0), axis=1).argmax())]
    distance = np.full(len(points), np.inf)
    while len(chosen) < count:
        distance = np.minimum(distance, np.linalg.norm(points - points[chosen[-1]], axis=1))
        chosen.append(int(distance.argmax()))
    return np.array(chosen)


def _refined(overlay: Overlay, shift: Floats, sample: Indices) -> Floats:
    beams = overlay.beams
    tips = np.concatenate([sample // 2 * 2, sample // 2 * 2 + 1])
    nodes = overlay.near(tips, shift[None]).reshape(2, -1)
    whole = (nodes >= 0).all(axis=0)
    if not whole.any():
        return shift
    tips, nodes = tips.reshape(2, -1)[:, whole], nodes[:, whole]
    # At mid-span the cut-backs of the two ends cancel, or nearly.
    gaps = (beams.tips.point[tips] - overlay.nodes.point[nodes]).mean(axis=0)
    usual = np.linalg.norm(gaps[:, :2] - np.median(gaps[:, :2], axis=0), axis=1)
    close = usual <= max(overlay.match.tolerance, float(np.median(usual)))
    # So a beam fixes the shift across itself well, and along itself only roughly.
    along = beams.tips.inward[tips[0][close], :2]
    weights = np.eye(2) - 0.999 * along[:, :, None] * along[:, None, :]
    plan = np.linalg.solve(weights.sum(axis=0), np.einsum("nij,nj->i", weights, gaps[close, :2]))
    # Analysis lines run at the beams' tops or at their axes: whichever leaves less scatter.
    levels = (gaps[:, 2] + beams.depth[tips[0]] / 2, gaps[:, 2])
    level = min(levels, key=lambda level: round(float(np.abs(level - np.median(level)).mean())))
    return np.array([*plan, np.median(level)])
