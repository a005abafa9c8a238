"""Damages a sound model at random near its joint, and says what the damage went through."""

import random
from dataclasses import dataclass, replace

import numpy as np

from tests.builder import VARIANTS, Export, one_connection
from tests.builder.seats import find_seats
from tests.extract.model.editing import Edit

SOUND = [
    name
    for name, variant in VARIANTS.items()
    if variant.detail.type == "double-angle" and not variant.detail.oddity and not variant.is_brace
]


@dataclass
class Damage:
    words: str
    is_cut: bool
    # Whether it takes steel from a section that a limit state is checked on.
    must_be_noticed: bool


class Joint:
    """The builder's own dimensions, in axes on the support's face and the beam's axis. They are the world's."""

    def __init__(self, folder, seed):
        self.chance = chance = random.Random(seed)
        self.variant = chance.choice(SOUND)
        # With thick angles, it is the beam or the support that governs.
        angle = VARIANTS[self.variant].detail.angle
        model = one_connection(
            self.variant, angle=replace(angle, thickness=chance.choice([angle.thickness, 12.7]))
        )
        habits = {habit: chance.random() < 0.5 for habit in ("holes", "fillets")}
        self.edit = Edit(
            folder, model, replace(Export(representation=chance.choice(["parametric", "csg"])), **habits)
        )
        self.seat = find_seats(model)["B1", "start"]
        self.origin, self.fit = np.array(self.seat.frame.origin), self.seat.fit

    def damage(self):
        kinds = [self.cut_web, self.cut_flange, self.cut_support, self.cut_angle] * 2
        return self.chance.choice([*kinds, *[self.reshape] * 8, self.shift, self.remove])()

    def cut_web(self):
        """Beside the bolts or welds, or at the end of a cope."""
        detail, rows = self.fit.detail, self.fit.beam_rows
        reach = max([detail.angle.leg_beam, *(detail.gap + c.length for c in [detail.cope_top] if c)])
        x, z = self.chance.uniform(detail.gap + 8, reach), self.chance.uniform(rows[-1] - 20, rows[0] + 20)
        return self._cut(
            self.edit.beam, "web", (x, 0, z), 1, self.fit.section.web, self.fit.beam_bolts, (0, 2)
        )

    def cut_flange(self):
        """The bottom one, just behind any cope."""
        section, detail = self.fit.section, self.fit.detail
        x = (
            detail.gap
            + (detail.cope_bottom.length if detail.cope_bottom else 0)
            + self.chance.uniform(30, 70)
        )
        z = (section.flange - section.depth) / 2 + x * np.tan(np.radians(self.fit.slope))
        y = self.chance.uniform(-0.45, 0.45) * section.width
        damage = self._cut(self.edit.beam, "flange", (x, y, z), 2, section.flange, (), (0, 1))
        is_tee = detail.cope_top and not detail.cope_bottom and x < detail.gap + detail.cope_top.length
        return replace(damage, must_be_noticed=damage.must_be_noticed and bool(is_tee))

    def cut_support(self):
        rows, t = self.fit.support_rows, self.seat.thickness
        y, z = self.chance.uniform(-80, 80), self.chance.uniform(rows[-1] - 60, rows[0] + 30)
        bolts = [(y, z) for y, z, _ in self.fit.support_bolts]
        return self._cut(self.edit.support, "support", (-t / 2, y, z), 0, t, bolts, (1, 2))

    def cut_angle(self):
        side, angle = self.chance.choice(self.fit.sides)
        (bottom, top), t, heel = self.fit.extent(angle), angle.thickness, self.fit.heel
        z, part = self.chance.uniform(bottom + 22, top - 22), self.edit.angle(side)
        if self.chance.random() < 0.5:
            at = (self.chance.uniform(t + 10, angle.leg_beam - 3), side * (heel + t / 2), z)
            return self._cut(part, "beam leg", at, 1, t, self.fit.beam_bolts, (0, 2))
        at = (t / 2, side * (heel + self.chance.uniform(t + 10, angle.leg_support - 3)), z)
        return self._cut(part, "support leg", at, 0, t, [b[:2] for b in self.fit.support_bolts], (1, 2))

    def _cut(self, part, name, at, axis, thickness, bolts, plane):
        """Through a ply, or half way through it, at a point where it surely has steel unless a bolt is there."""
        chance, centre = self.chance, self.origin + at
        sizes = np.array([chance.choice([0.4, 5, 12, 25, 50, 120]) for _ in range(3)])
        longer = chance.choice(plane)
        sizes[longer], sizes[axis] = max(sizes[longer], 12), thickness + 4
        if chance.random() < 0.25:
            centre[axis] += chance.choice([-1, 1]) * sizes[axis] / 2
        if chance.random() < 0.35:
            direction, diameter = np.eye(3)[axis], sizes[longer]
            item = self.edit.rod(centre - direction * sizes[axis] / 2, direction, sizes[axis], diameter)
            words = f"a {diameter} mm rod"
        else:
            item, words = self.edit.box(centre - sizes / 2, centre + sizes / 2), f"a box of {sizes}"
        self.edit.cut(part, item)
        is_clear = all(np.linalg.norm(np.array(at)[list(plane)] - bolt) > 14 for bolt in bolts)
        return Damage(f"{words} at {centre.round(1)} in the {name}", True, is_clear)

    def reshape(self):
        """A cut that the joint's tables can describe, so that it is taken into the calculation."""
        chance, edit, section, detail = self.chance, self.edit, self.fit.section, self.fit.detail
        between, far, half = chance.uniform, 4000.0, section.depth / 2
        side, angle = chance.choice(self.fit.sides)
        (bottom, top), cleat = self.fit.extent(angle), edit.angle(side)
        # Each is a part, and the least and the greatest coordinates of the cut that are not far away.
        cuts = {
            "top cope": (edit.beam, {2: half - between(5, 45)}, {0: between(40, 300)}),
            "bottom cope": (edit.beam, {}, {0: between(40, 300), 2: between(5, 45) - half}),
            "flange stripped": (edit.beam, {1: between(3, 45)}, {0: between(40, 300), 2: 25 - half}),
            "end trimmed": (edit.beam, {}, {0: detail.gap + between(2, 15)}),
            "angle's top": (cleat, {2: top - between(2, 15)}, {}),
            "angle's bottom": (cleat, {}, {2: bottom + between(2, 15)}),
            "angle's toe": (cleat, {0: angle.leg_beam - between(2, 12)}, {}),
            "support's side": (edit.support, {1: between(60, 400)}, {}),
            "support's top": (edit.support, {1: -500, 2: top + between(0, 100)}, {1: 500}),
            "support's bottom": (edit.support, {1: -500}, {1: 500, 2: bottom - between(0, 200)}),
        }
        name = chance.choice(list(cuts))
        part, least, greatest = cuts[name]
        low, high = (np.array([at.get(i, x) for i in range(3)]) for at, x in ((least, -far), (greatest, far)))
        edit.cut(part, edit.box(self.origin + low, self.origin + high))
        return Damage(f"{name}, from {least} to {greatest}", True, False)

    def _any_part(self):
        edit = self.edit
        bolts = [*edit.bolts(0)[:2], *edit.bolts(1)[:2]] if not VARIANTS[self.variant].far else []
        return self.chance.choice([edit.angle(1), edit.angle(-1), *bolts])

    def shift(self):
        part, shift = self._any_part(), np.zeros(3)
        shift[self.chance.randrange(3)] = self.chance.choice([-1, 1]) * self.chance.uniform(45, 90)
        self.edit.move(part, shift)
        return Damage(f"{part.Name} moved by {shift.round(1)}", False, True)

    def remove(self):
        part = self._any_part()
        words = f"{part.Name} moved out of the way"
        self.edit.move(part, (0, 0, -2000))
        return Damage(words, False, True)
