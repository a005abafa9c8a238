"""A typed joint gets no pass from what it leaves out or contradicts."""

import random
import tomllib

import pytest

from cleatcheck.engine.core.result import parameters_of
from cleatcheck.pipeline import check_joint
from tests.engine.joints.double_angle.joints import CODES, NAMED, any_joint, states, under, varied

UNPLACED = varied(NAMED, support={"clear_top": None, "clear_bottom": None})
# W410x60: 407 mm, less two flanges and the bolts.
SPARE = 407 - 2 * 12.8 - 150


def bending(top, bottom):
    joint = varied(
        NAMED, support={"section": None, "thickness": 7.7, "clear_top": top, "clear_bottom": bottom}
    )
    return states(joint, -60, 0)["support_web_bending"]


def test_without_clear_distances_the_worst_place_in_the_named_web_counts():
    result = under(UNPLACED, -60, 0)
    worst = max(bending(top, SPARE - top) for top in (20, 60, 100, SPARE / 2, 130, 200))
    assert result.utilisation == pytest.approx(worst)
    assert any("middle of the support's web" in text.en for text in result.assumptions)


def test_one_clear_distance_gives_the_other():
    joint = varied(NAMED, support={"clear_bottom": None})
    assert under(joint, -60, 0).utilisation == pytest.approx(bending(67, SPARE - 67))


@pytest.mark.parametrize("kind", ["beam-web", "column-web", "column-flange"])
def test_a_support_of_unknown_size_passes_no_axial_force(kind):
    joint = varied(UNPLACED, support={"section": None, "thickness": 12, "kind": kind})
    assert [under(joint, N, 60).status for N in (0, 5, -5, 500)] == ["pass", *["not-checked"] * 2, "fail"]


def test_clear_distances_that_the_named_section_contradicts():
    result = under(varied(NAMED, support={"clear_bottom": 155}), -60, 0)
    assert result.utilisation == pytest.approx(bending(SPARE / 2, SPARE / 2))
    assert "372 mm apart" in result.warnings[0].en


@pytest.mark.parametrize(("web", "counts"), [(9, 6.6), (5, 5)])
def test_of_a_typed_and_a_named_dimension_the_safer_counts(web, counts):
    result = under(varied(NAMED, beam={"web": web}), 0, 100)
    assert result.joint.beam.web == counts
    assert f"beam.web = {web} contradicts W310x32.7" in result.warnings[0].en


def test_rounding_is_no_contradiction():
    assert under(varied(NAMED, beam={"web": 6.64, "depth": 312.7}), 0, 100).joint.beam.web == 6.64


def test_a_joint_that_its_named_section_cannot_hold_gets_no_pass():
    result = under(varied(NAMED, beam={"section": "W200x26.6", "depth": 313}), 0, 50)
    assert (result.status, "cannot exist" in result.reason.en) == ("not-checked", True)


def test_a_contradiction_counts_in_every_family(samples):
    tables = tomllib.loads((samples / "hollow-k.toml").read_text(encoding="utf-8"))
    result = check_joint(varied(tables, chord={"thickness": 20}))
    assert result.utilisation == check_joint(tables).utilisation
    assert "chord.thickness" in result.warnings[0].en


@pytest.mark.parametrize(("thickness", "fy", "fu"), [(40, 355, 490), (63, 335, 470), (90, 315, 470)])
def test_strength_steps_down_with_thickness(samples, thickness, fy, fu):
    tables = tomllib.loads((samples / "base-plate.toml").read_text(encoding="utf-8"))
    plate = {"grade": "S355", "thickness": thickness, "fy": None, "fu": None}
    result = check_joint(varied(tables, plate=plate))
    assert (result.joint.plate.fy, result.joint.plate.fu) == (fy, fu)
    assert any("is weaker" in text.en for text in result.assumptions) == (fy < 355)
    typed = check_joint(varied(tables, plate=plate | {"fy": 355}))
    assert any("guarantees only" in text.en for text in typed.warnings) == (fy < 355)


def random_loads(pick, count):
    def force():
        return pick.choice([0, 1, 1, -1]) * pick.choice([0.5, 8, 30, 70]) * pick.random()

    return [{"case": f"C{pick.random():.4f}", "N": force(), "V": force()} for _ in range(count)]


def weakened(joint, pick):
    """A weaker grade, or steel taken off a member."""
    table, keys = pick.choice(
        [
            *((name, ("fy",)) for name in ("beam", "support", "angle")),
            *((name, ("fy", "fu")) for name in ("beam", "support", "angle")),
            *(("bolts", ("fu",)), ("support", ("thickness",)), ("beam", ("cope_top",))),
        ]
    )
    share = pick.uniform(0.6, 0.95)
    if keys == ("cope_top",):
        copes = {key: cope for key, cope in joint["beam"].items() if key.startswith("cope")}
        key = pick.choice(list(copes) or ["cope_top"])
        cope = copes.get(key, {"length": 60, "depth": joint["beam"]["flange"]})
        return varied(joint, beam={key: cope | {"length": cope["length"] / share}})
    return varied(joint, **{table: {key: share * joint[table][key] for key in keys}})


@pytest.mark.parametrize("seed", range(45))
def test_nothing_improves_by_a_weaker_part_or_a_further_case(seed):
    pick, code = random.Random(seed), CODES[seed % 3]
    joint = any_joint(seed) | {"load": random_loads(pick, pick.randint(1, 3))}
    before = check_joint(joint, code=code)
    for changed in (weakened(joint, pick), joint | {"load": joint["load"] + random_loads(pick, 1)}):
        after = check_joint(changed, code=code)
        assert after.status != "pass" or before.status == "pass"
        assert after.utilisation >= before.utilisation * (1 - 1e-9)
        assert all(after.capacity[key] <= value * (1 + 1e-9) for key, value in before.capacity.items())


def test_a_result_s_own_parameters_are_searched_for_contradictions(samples):
    tables = parameters_of(check_joint(samples / "hollow-k.toml").joint)
    tables["brace"][0]["thickness"] *= 1.5
    assert "brace.thickness" in check_joint(tables | {"type": "hollow-k"}).warnings[0].en
