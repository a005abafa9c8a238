"""Published values beside what the engine gives.

`python -m tests.engine.joints.double_angle.published` prints the tables.
AISC Design Examples v16 and v14.1, and Gerdau's "Ligações para Estruturas de Aço", all quoted second-hand.
"""

from functools import cache
from math import hypot
from typing import NamedTuple

from tests.engine.joints.double_angle.joints import step, under, varied

IN, KIP, KSI = 25.4, 4.4482216, 6.894757
AISC, NBR08, NBR24 = "aisc360-22", "nbr8800-2008", "nbr8800-2024"


class Row(NamedTuple):
    source: str
    what: str
    published: float
    computed: float


def _us(beam, angle, bolts, support=0.71, angle_steel=(50, 65), **more):
    """From inches and ksi."""

    def mm(table):
        return {k: mm(v) if isinstance(v, dict) else v if k == "rows" else v * IN for k, v in table.items()}

    def steel(fy=50, fu=65):
        return {"fy": fy * KSI, "fu": fu * KSI}

    return {
        "beam": mm(beam) | steel(),
        "support": {"thickness": support * IN} | steel(),
        "angle": mm({"leg_beam": 3.5, "leg_support": 5, "top_edge": 1.25} | angle) | steel(*angle_steel),
        "bolts": mm({"pitch": 3} | bolts) | {"grade": "A325"},
        **more,
    }


def _shape(depth, width, web, flange, **more):
    return {"depth": depth, "width": width, "web": web, "flange": flange, "gap": 0.5, **more}


class _Example:
    def __init__(self, joint, N=0.0, V=10.0):
        self.result, self.N, self.V = under(joint, N * KIP, V * KIP, AISC), N, V
        self.u = self.result.loads[0].limit_states

    def kips(self, symbol):
        return step(self.result, symbol) / 1000 / KIP

    def shear(self, state):
        return self.V / self.u[state]

    def inches(self, symbol, power):
        return step(self.result, symbol) / IN**power


def _eight_rows(toe, **options):
    angle = {"thickness": 5 / 16, "length": 23.5, "gauge_beam": 3.5 - toe, "gauge_support": 5 - toe}
    beam = _shape(36.5, 16.5, 0.76, 1.26, first_bolt=4.5)
    return _Example(_us(beam, angle, {"diameter": 0.75, "rows": 8}, **options))


def _uncoped():
    x = _eight_rows(1.375)
    yield "II.A-1A", "Bolt group", 282, x.shear("bolt_group_beam_leg")
    yield "II.A-1A", "Angles, shear yield", 441, x.kips("Vy,a")
    yield "II.A-1A", "Angles, shear rupture", 302, x.kips("Vu,a")
    yield "II.A-1A", "Angles, block shear", 315, x.shear("angle_block_shear_beam_leg")
    x = _eight_rows(1.25, angle_steel=(36, 58))
    yield "II.A-1 (v14.1)", "Bolts and angles", 247, x.result.capacity["shear"] / KIP
    yield "II.A-1 (v14.1)", "Web bearing, per inch", 702, x.shear("web_bearing") / 0.76
    yield "II.A-1 (v14.1)", "Support bearing, per inch", 1400, x.shear("support_bearing") / 0.71


def _with_axial_force():
    # The gap holds the example's 1/4 in underrun of the beam.
    beam = _shape(18, 7.5, 0.355, 0.57, gap=0.75, first_bolt=3)
    angle = {"thickness": 5 / 8, "length": 14.5, "gauge_beam": 2.25, "gauge_support": (7.5 - 0.355) / 2}
    x = _Example(_us(beam, angle, {"diameter": 7 / 8, "rows": 5}), N=60, V=75)
    for what, published, computed in (
        ("Web bolts against the resultant", 182, hypot(60, 75) / x.u["bolt_group_beam_leg"]),
        (
            "Support bolts in tension, with prying",
            98.1,
            60 / max(x.u["angle_bending"], x.u["bolt_shear_tension"]),
        ),
        ("Angles, shear yield", 543, x.kips("Vy,a")),
        ("Angles, shear rupture", 348, x.kips("Vu,a")),
        ("Angles, tension yield", 815, x.kips("Ny,a")),
        ("Angles, tension rupture", 581, x.kips("Nu,a")),
        ("Angles, block shear under V", 368, x.kips("FVt,1")),
        ("Angles, block shear under N, L path", 559, x.kips("FNt,1")),
        ("Angles, block shear under N, U path", 542, x.kips("FNU,1")),
        (
            "Block shear interaction, L path",
            0.0531,
            (75 / x.kips("FVt,1")) ** 2 + (60 / x.kips("FNt,1")) ** 2,
        ),
        ("Support legs, block shear", 379, x.shear("angle_block_shear_support_leg")),
        ("Beam, shear yield", 192, x.shear("web_shear")),
        ("Beam, tension yield", 662, x.kips("Ny,w")),
        ("Beam, tension rupture", 256, x.kips("Nu,w")),
        ("Beam web, block shear under N", 159, 60 / x.u["web_block_shear"]),
    ):
        yield "II.A-1B", what, published, computed


def _coped():
    beam = _shape(18, 7.5, 0.355, 0.57, first_bolt=3.25, cope_top={"length": 4, "depth": 2})
    angle = {"thickness": 0.25, "length": 8.5, "gauge_beam": 1.875, "gauge_support": 3.5}
    x = _Example(_us(beam, angle, {"diameter": 0.75, "rows": 3}, support=0.4))
    yield "II.A-4", "Snet (in³)", 23.4, x.inches("W", 3)
    yield "II.A-4", "Znet (in³)", 42.5, x.inches("Z", 3)
    yield "II.A-4", "Cope flexure", 374, x.shear("cope_stability")
    yield "II.A-4", "Web shear yield", 170, x.kips("Vy,w")
    yield "II.A-4", "Web block shear", 68.6, x.shear("web_block_shear")

    def without_holes(beam):
        """These examples check the coped section alone, so the angles are welded to it."""
        weld = {"leg": "beam", "size": 5, "electrode": "E70XX"}
        angle = {"thickness": 0.25, "length": 8.5, "gauge_support": 3.5}
        return _Example(_us(beam, angle, {"diameter": 0.75, "rows": 3}, weld=weld))

    cope = {"first_bolt": 10, "cope_top": {"length": 9, "depth": 8}}
    a, b = (
        without_holes(_shape(21, 8.24, 0.4, 0.615, **cope)),
        without_holes(_shape(21.2, 8.3, 0.455, 0.74, **cope)),
    )
    yield "II.A-6", "A, Snet (in³)", 17.8, a.inches("W", 3)
    yield "II.A-6", "A, Znet (in³)", 32.2, a.inches("Z", 3)
    yield "II.A-6", "A, λp", 21.3, step(a.result, "λp")
    yield "II.A-6", "A, Mn (kip·in)", 1230, a.kips("Mn") / IN
    for name, x, published in (("A", a, (116, 156, 152)), ("B", b, (150, 180, 176))):
        yield "II.A-6", f"{name}, cope flexure", published[0], x.shear("cope_stability")
        yield "II.A-6", f"{name}, shear yield", published[1], x.kips("Vy,w")
        yield "II.A-6", f"{name}, shear rupture", published[2], x.kips("Vu,w")
    copes = {"cope_top": {"length": 9.5, "depth": 3.5}, "cope_bottom": {"length": 9.5, "depth": 2}}
    x = without_holes(_shape(16, 7, 0.305, 0.505, first_bolt=5.5, **copes))
    yield "II.A-7", "Double cope flexure", 37.9, x.shear("cope_stability")


def _welded():
    """II.A-3 welds both legs. Each of its two welds is tried with the other leg bolted."""

    def joint(leg, size, thickness, length, top_edge):
        angle = {"thickness": thickness, "length": length, "leg_support": 4, "top_edge": top_edge}
        angle |= {"gauge_beam": 2.125} if leg == "support" else {"gauge_support": 2.5}
        weld = {"leg": leg, "size": size * IN, "fw": 70 * KSI}
        beam = _shape(36.5, 16.5, 0.76, 1.26, first_bolt=4.5)
        return _Example(_us(beam, angle, {"diameter": 0.75, "rows": 8}, weld=weld))

    x = joint("support", 5 / 16, 3 / 8, 23.5, 1.25)
    yield "II.A-2A", "Welds on the support", 318, x.shear("weld_metal")
    yield "II.A-2A", "Least support thickness (in)", 0.238, 0.71 * x.u["weld_base_metal"] / x.u["weld_metal"]
    yield "II.A-2A", "Bolt group", 286, x.shear("bolt_group_beam_leg")
    yield "II.A-2A", "Angles, shear rupture", 363, x.kips("Vu,a")
    yield "II.A-2A", "Angles, block shear", 380, x.shear("angle_block_shear_beam_leg")
    x = joint("beam", 3 / 16, 5 / 16, 24, 1.5)
    yield "II.A-3", "Welds on the beam", 257, x.shear("weld_metal")
    yield "II.A-3", "Least web thickness (in)", 0.286, 0.76 * x.u["weld_base_metal"] / x.u["weld_metal"]
    yield "II.A-3", "Welds on the support", 260, joint("support", 1 / 4, 5 / 16, 24, 1.5).shear("weld_metal")


def _eccentric():
    """One column at 3 in pitch. 3.01 in is just past the gauge up to which eccentricity is left out."""
    for rows, gauge, published in (
        (2, 3.01, 0.88),
        (3, 3.01, 1.75),
        (5, 3.01, 3.90),
        (4, 3.8, 2.45),
        (4, 8, 1.34),
    ):
        angle = {"thickness": 0.375, "length": 3 * rows - 0.5, "gauge_beam": gauge, "leg_beam": gauge + 1.5}
        beam = _shape(21, 8.24, 0.4, 0.615, first_bolt=3)
        x = _Example(_us(beam, angle | {"gauge_support": 3.5}, {"diameter": 0.75, "rows": rows}))
        yield "Table 7-6", f"C, {rows} bolts at e = {gauge:.1f} in", published, step(x.result, "C")


def gerdau_joint(section, copes=0):
    cuts = {name: {"length": 130, "depth": 30} for name in ("cope_top", "cope_bottom")[:copes]}
    return {
        "beam": {"section": section, "fy": 345, "fu": 450, "gap": 10, "first_bolt": 75, **cuts},
        "support": {"thickness": 20, "fy": 345, "fu": 450},
        "angle": {
            **{"thickness": 6.4, "length": 230, "leg_beam": 76, "leg_support": 76},
            **{"gauge_beam": 45, "gauge_support": 45, "top_edge": 40, "grade": "A36"},
        },
        "bolts": {"diameter": 19.05, "hole": 21, "rows": 3, "pitch": 75, "grade": "A325"},
    }


def _gerdau_bolts():
    sizes = {"5/8″": (15.875, 18), "3/4″": (19.05, 21), "7/8″": (22.225, 24), "1″": (25.4, 27)}
    published = {
        (NBR08, "Ft", "Bolt in tension"): (90.8, 130.6, 177.8, 232.4),
        (NBR08, "Fv", "Bolt in shear"): (48.4, 69.7, 94.8, 123.9),
        (NBR24, "Ft", "Bolt in tension"): (91.3, 131.4, 178.9, 233.6),
        (NBR24, "Fv", "Bolt in shear"): (54.8, 78.9, 107.3, 140.2),
        **{(code, "B,s", "Bearing between holes"): (105.3, 128.5, 151.7, 174.9) for code in (NBR08, NBR24)},
        **{(code, "B,2", "Bearing at an edge"): (52.6, 64.3, 75.9, 87.5) for code in (NBR08, NBR24)},
    }
    for (code, symbol, what), values in published.items():
        for (name, (d, hole)), value in zip(sizes.items(), values, strict=True):
            joint = varied(
                gerdau_joint("W360x51"),
                support={"thickness": 10, "fy": 250, "fu": 400},
                angle={"thickness": 10, "top_edge": 1.5 * d},
                bolts={"diameter": d, "hole": hole, "pitch": 3 * d},
            )
            yield (
                f"Bolts, {code[-4:]}",
                f"{what}, {name}",
                value,
                step(under(joint, 0, 50, code), symbol) / 1000,
            )


def _gerdau_connections():
    for code, section, copes, published in (
        *((NBR08, "W360x32.9", 0, 265), (NBR08, "W360x51", 0, 329)),
        *((NBR24, "W360x32.9", 0, 265), (NBR24, "W360x39", 0, 296), (NBR24, "W360x51", 0, 328)),
        *((NBR24, "W360x32.9", 1, 203), (NBR24, "W360x39", 1, 228), (NBR24, "W360x51", 1, 252)),
    ):
        capacity = under(gerdau_joint(section, copes), 0, 50, code).capacity["shear"]
        yield f"LCPP, {code[-4:]}", f"{section}, {('no', 'top')[copes]} cope", published, capacity
    for section, published in (("W360x32.9", 181), ("W360x39", 208)):
        result = under(gerdau_joint(section, 2), 0, 50, NBR24)
        first_yield = 50 * step(result, "fy,w") / step(result, "γa1") / step(result, "σ")
        yield "LCPP, 2024", f"{section}, two copes, bending alone", published, first_yield
    angle = {
        "thickness": 8,
        "length": 155,
        "leg_beam": 102,
        "leg_support": 102,
        "gauge_beam": 65,
        "gauge_support": 65,
    }
    for section, published in (("W310x38.7", 176), ("W310x44.5", 201), ("W360x44.6", 210)):
        joint = varied(gerdau_joint(section), angle=angle, bolts={"rows": 2})
        yield "LMTS, 2024", section, published, under(joint, 0, 50, NBR24).capacity["shear"]


@cache
def aisc_rows():
    return [
        Row(*row) for group in (_uncoped, _with_axial_force, _coped, _welded, _eccentric) for row in group()
    ]


@cache
def gerdau_rows():
    return [Row(*row) for group in (_gerdau_connections, _gerdau_bolts) for row in group()]


def markdown(row):
    difference = round(100 * (row.computed / row.published - 1), 1) + 0.0
    return f"| {row.source} | {row.what} | {row.published:g} | {row.computed:.4g} | {difference:+.1f} % |"


if __name__ == "__main__":
    print("\n".join(map(markdown, aisc_rows())), "\n".join(map(markdown, gerdau_rows())), sep="\n\n")
