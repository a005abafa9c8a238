"""Properties of any member, and section properties against catalogues and numerical integration."""

import csv
import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from cleatcheck.engine.joints.tension_member.holes import worst_chain
from cleatcheck.engine.steel import section_properties as shapes
from tests.engine.joints.tension_member.members import bolts, check, line, plate, values, weld

sizes = st.floats(0.5, 400)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 200)), min_size=1, max_size=8, unique=True))
def test_the_worst_chain_is_the_worst_of_all(grid):
    holes = sorted((40.0 * row, float(along)) for row, along in grid)

    def loss(chain):
        return 22 * len(chain) - sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in pairwise(chain))

    chains = (c for n in range(1, 7) for c in combinations(holes, n) if len({hole[0] for hole in c}) == n)
    assert loss(worst_chain(holes, 22)) == approx(max(map(loss, chains)))


@given(st.floats(30, 300), st.floats(0.5, 28), st.floats(4, 40), sizes, sizes, st.integers(1, 6))
def test_any_bolted_angle_is_refused_or_finite(leg, thickness, diameter, end, pitch, count):
    member = {"shape": "angle", "leg": leg, "thickness": thickness}
    try:
        result = check(member, 50, bolts=bolts(diameter, line(0.6 * leg, count, pitch, end)))
    except JointError:
        return
    assert result.out_of_scope or all(0 <= u < math.inf for u in result.governing.limit_states.values())


@given(st.floats(0.5, 3), st.floats(1, 500))
def test_similar_members_scale_with_area(scale, force):
    def utilisations(k):
        member = {"shape": "angle", "leg": 76 * k, "thickness": 6 * k}
        return check(member, force * k**2, weld=weld(120 * k, 90 * k, size=4 * k)).governing.limit_states

    assert utilisations(scale) == approx(utilisations(1))


@given(st.floats(3, 25), st.floats(0, 10), st.integers(1, 6), st.integers(0, 3))
def test_more_steel_or_bolts_never_weakens(thickness, thicker, count, more):
    def capacity(t, n):
        return check(plate(160, t), bolts=bolts(16, line(40, n), line(120, n, end=60))).capacity["tension"]

    assert capacity(thickness + thicker, count + more) >= capacity(thickness, count) * (1 - 1e-12)


@given(st.floats(5, 400))
def test_the_capacity_is_where_the_check_turns(length):
    end = weld(length + 55, length + 55)
    capacity = check({"section": "L3x1/4"}, weld=end).capacity["tension"]
    assert check({"section": "L3x1/4"}, capacity, weld=end).utilisation == approx(1)


def test_i_sections_match_the_gerdau_table(shared):
    with (shared / "catalogues/w-shapes.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 100
    for row in rows:
        found = values(check({"section": row["designation"], "ct": 1}))
        computed = [found["gross_area"] / 100] + [
            found[k] for k in ("inertia_x", "inertia_y", "modulus_x", "plastic_x")
        ]
        listed = [float(row[key]) for key in ("A_cm2", "Ix_cm4", "Iy_cm4", "Wx_cm3", "Zx_cm3")]
        assert computed == approx(listed, rel=0.01), row["designation"]


def rounded(x, y, width, depth, radius):
    beyond = np.hypot(np.maximum(abs(x) - width / 2 + radius, 0), np.maximum(abs(y) - depth / 2 + radius, 0))
    return beyond <= radius


@pytest.mark.parametrize(
    ("section", "inside"),
    [
        (shapes.plate(80, 10), lambda x, y: (abs(x) < 5) & (abs(y) < 40)),
        (shapes.round_tube(90, 6), lambda x, y: abs(np.hypot(x, y) - 42) < 3),
        (
            shapes.rectangular_tube(90, 60, 5, 12),
            lambda x, y: rounded(x, y, 60, 90, 12) & ~rounded(x, y, 50, 80, 7),
        ),
        (shapes.angle(60, 100, 8), lambda x, y: (x < 10) & ((x < -42) | (y < -42))),
        (shapes.angle(100, 60, 8), lambda x, y: (y < 10) & ((x < -42) | (y < -42))),
    ],
)
def test_sections_match_numerical_integration(section, inside):
    x, y = np.meshgrid(*[np.arange(-49.95, 50, 0.1)] * 2)
    mask = inside(x, y)
    x, y, cell = x[mask] - x[mask].mean(), y[mask] - y[mask].mean(), 0.01
    least = math.sqrt(np.linalg.eigvalsh(np.cov(x, y))[0])
    inertia = (y**2).sum() * cell
    assert (section.area, section.inertia_x, section.least_radius) == approx(
        (mask.sum() * cell, inertia, least), rel=3e-3
    )
    assert section.modulus_x == approx(inertia / abs(y).max(), rel=3e-3)
    assert section.plastic_x == approx(abs(y - np.median(y)).sum() * cell, rel=3e-3)
