"""What holds for all four families."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cleatcheck.engine.core.errors import JointError
from cleatcheck.engine.core.result import UNBOUNDED, parameters_of
from cleatcheck.pipeline.joints import check_joint
from tests.engine.joints.hollow import joints
from tests.engine.joints.hollow.joints import changed, check, states

FAMILIES = ("hollow-k", "hollow-gusset", "hollow-flange", "base-plate")
JOINTS = {
    "round gap": joints.ROUND_K,
    "round overlap": changed(joints.ROUND_K, {"layout": {"overlap": 85, "overlapping": 1}}),
    "square gap": changed(joints.SQUARE_K, {"layout.gap": 33, "load.0.N0": -700, "load.0.N0p": -420}),
    "square overlap": changed(joints.SQUARE_K, {"layout": {"overlap": 40, "overlapping": 1}}),
    "unbalanced": changed(joints.SQUARE_K, {"layout.gap": 33, "load.0.N1": 100}),
    "through": joints.GUSSET,
    "top": changed(joints.GUSSET, {"plate.position": "top", "load.0.N2": 400}),
    "circular": joints.CIRCULAR,
    "four-sided": joints.FOUR_SIDED,
    "two-sided": joints.TWO_SIDED,
    "compressed": joints.BASE,
    "anchored": changed(joints.BASE, {"load.0.N": -300, "load.0.M": 90}),
    "lifted": changed(joints.BASE, {"load.0.N": 80, "load.0.M": 20}),
}
UNIFORM = changed(JOINTS["anchored"], {"concrete.pressure": "uniform"})
LENGTHS = {"diameter", "depth", "width", "thickness", "length", "gap", "overlap", "size", "weld_length"}
LENGTHS |= {"distance", "edge", "offset", "spacing", "clearance", "hole"}
each_joint = pytest.mark.parametrize("name", JOINTS)


def _numbers(table, place=""):
    for key, value in enumerate(table) if isinstance(table, list) else table.items():
        if isinstance(value, dict | list):
            yield from _numbers(value, f"{place}{key}.")
        elif isinstance(value, int | float) and not isinstance(value, bool):
            yield f"{place}{key}", value


def _spelt_out(joint):
    """With numbers in place of the names of sections and grades."""
    tables = parameters_of(check(joint).joint)

    def unnamed(table):
        if isinstance(table, tuple):
            return list(map(unnamed, table))
        return {k: v for k, v in table.items() if k != "section"} if isinstance(table, dict) else table

    return joint | {key: unnamed(value) for key, value in tables.items()}


@settings(max_examples=300)
@given(st.sampled_from([*JOINTS.values(), UNIFORM]), st.data())
def test_any_input_is_refused_or_gives_finite_numbers(joint, data):
    joint = _spelt_out(joint)
    numbers = dict(_numbers(joint))
    factors = st.one_of(st.floats(0.5, 2), st.sampled_from([0, -1, 1e-5, 0.1, 10, 1e5]))
    picked = data.draw(st.dictionaries(st.sampled_from(sorted(numbers)), factors, max_size=3))
    try:
        result = check(joint, {key: type(numbers[key])(numbers[key] * f) for key, f in picked.items()})
    except JointError:
        return
    shown = [figure.value for figure in (*result.capacities, *result.values)]
    shown += [quantity.value for quantity in result.sheet.quantities] if result.sheet else []
    assert all(map(math.isfinite, shown))
    assert all(capacity > 0 for capacity in result.capacity.values())
    assert all(0 <= used != UNBOUNDED for load in result.loads for used in load.limit_states.values())
    assert (result.status == "not-checked") == (result.utilisation is None and result.status != "fail")


@each_joint
@settings(max_examples=8)
@given(scale=st.floats(0.85, 1.1))
def test_a_model_at_another_scale_has_the_same_utilisations(name, scale):
    # The 2 mm of hole damage and of play in a slot do not scale, so they are taken out or allowed for.
    joint = _spelt_out(JOINTS[name])
    if "bolts" in joint:
        joint = changed(joint, {"bolts.hole": 24.0, "bolts.drilled": True, "plate.thickness": 22.0})
    changes = {}
    for path, value in _numbers(joint):
        key = path.rsplit(".", 1)[-1]
        power = 1 if key in LENGTHS else {"N": 2, "M": 3}.get(key[0], 0)
        changes[path] = value * scale**power if power else value
    assert states(check(joint, changes)) == approx(states(check(joint)), rel=2e-3, abs=1e-9)


@each_joint
@settings(max_examples=8)
@given(factor=st.floats(1.01, 3))
def test_more_load_uses_more_of_every_state(name, factor):
    joint = JOINTS[name]
    heavier = {path: value * factor for path, value in _numbers(joint) if path.startswith("load")}
    before, after = states(check(joint)), states(check(joint, heavier))
    assert all(after[state] >= used * factor * (1 - 1e-9) for state, used in before.items())


@each_joint
@settings(max_examples=8)
@given(factor=st.floats(0.75, 1))
def test_a_thinner_chord_or_plate_is_never_stronger(name, factor):
    joint = _spelt_out(JOINTS[name])
    table = "chord" if "chord" in joint else "plate"
    thinner = check(joint, {f"{table}.thickness": joint[table]["thickness"] * factor})
    assert thinner.utilisation >= check(joint).utilisation * (1 - 1e-9)


@pytest.mark.parametrize("name", ["round gap", "square gap", "square overlap", "unbalanced", "top"])
def test_the_order_of_the_braces_does_not_matter(name):
    joint = JOINTS[name]
    load = joint["load"][0]
    mirrored = {"brace": joint["brace"][::-1], "load.0.N1": load["N2"], "load.0.N2": load["N1"]}
    if "overlapping" in joint.get("layout", {}):
        mirrored["layout.overlapping"] = 2
    assert states(check(joint, mirrored)) == approx(states(check(joint)))


@each_joint
def test_without_loads_there_are_capacities_only(name):
    result = check(JOINTS[name], {"load": None})
    assert (result.status, result.utilisation) == ("no-forces", None)
    assert result.capacity


@pytest.mark.parametrize("family", FAMILIES)
def test_a_sample_passes_and_names_its_true_basis(samples, family):
    result = check_joint(samples / f"{family}.toml", code="nbr8800-2024")
    assert (result.type, result.status) == (family, "pass")
    assert all(finding.ok for finding in result.findings)
    assert result.code == ("packer-henderson" if family == "hollow-k" else "nbr8800-1986")
    assert "predate" in result.warnings[0].en and "NBR 8800:2024" in result.warnings[0].pt
    assert any("published worked example" in text.en for text in result.assumptions)
    assert result.not_covered


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("TC 219,1 x 10,3", (219.1, 219.1, 10.3)),
        ("ø219.1×10.3", (219.1, 219.1, 10.3)),
        ("tq200x8", (200, 200, 8)),
        ("SHS 200x200x8", (200, 200, 8)),
        ("TR 200x120x6,4", (200, 120, 6.4)),
    ],
)
def test_tubes_are_found_by_name(name, sizes):
    column = check(joints.BASE, {"column.section": name}).joint.column
    assert (column.h, column.b, column.thickness) == sizes
