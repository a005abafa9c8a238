"""A changed joint gets the result of a model that is built so, and nothing that barred a pass is lost."""

from dataclasses import replace

import pytest

from cleatcheck.engine.core.errors import JointError
from cleatcheck.engine.core.result import parameters_of
from cleatcheck.export.style import Style
from cleatcheck.service.views.trials_view import view_of
from tests.builder import Angle, one_connection, plated
from tests.builder.end_plates.joints import EXTENDED

EN = "en1993-1-8"
WELDS = "[weld]\nsize = 8\nflange_size = 10"


def forces(V=60, N=10, M=0, **others):
    heads, values = "".join(f",{key}" for key in others), "".join(f",{x}" for x in others.values())
    return f"member,end,case,N,V,M{heads}\nB1,start,ULS,{N},{V},{M}{values}\n"


def sizes(result):
    tables = parameters_of(result.joint)
    return {
        f"{name}.{key}": value
        for name, table in tables.items()
        for key, value in table.items()
        if type(value) in (int, float) and key != "hole"
    }


THICKER = Angle("L3x3/8", thickness=9.53)
REVISIONS = {
    "fewer rows": ("top-cope", {"pitches": (70.0,)}, ["bolts.rows=2"]),
    "closer and lower": (
        "top-cope",
        {"pitches": (60.0, 60.0), "first_bolt": 85},
        ["bolts.pitch=60", "beam.first_bolt=85"],
    ),
    "thicker": ("top-cope", {"angle": THICKER}, ["angle.thickness=9,53"]),
    "by name": ("column-web", {"angle": THICKER}, ["angle.section=L3x3/8"]),
    "gauge": ("column-web", {"angle": Angle(gauge_support=40)}, ["angle.gauge_support=40"]),
    "grades": (
        "top-cope",
        {"angle": Angle(grade="A572 Gr 50"), "bolt_grade": "A307"},
        ["angle.grade=astm a572 grau 50", "bolts.grade=A307"],
    ),
    "larger bolts": ("top-cope", {"diameter": 19.05}, ["bolts.diameter=3/4"]),
    "welded plate": ("shear-plate/beam-web", {"pitches": (70.0,)}, ["bolts.rows=2"]),
    "end plate": (
        "shear-end-plate/beam-web",
        {"angle": THICKER},
        ["plate.thickness=9.53", "plate.width=158.4"],
    ),
}


@pytest.mark.parametrize("name", REVISIONS)
def test_it_is_the_check_of_the_revised_model(tried, name):
    variant, changes, typed = REVISIONS[name]
    run = tried(one_connection(variant), forces(), WELDS)
    result, revised = (
        run.trial(*typed).result,
        tried(one_connection(variant, **changes), forces(), WELDS).first,
    )
    assert sizes(result) == pytest.approx(sizes(revised.result), abs=0.02)
    assert (result.status, result.utilisation) == (
        revised.status,
        pytest.approx(revised.utilisation, rel=2e-3),
    )
    assert result.capacity == pytest.approx(revised.result.capacity, rel=2e-3)
    assert result.capacity != run.first.result.capacity


SLIPPING = "[[override]]\nmember = 'B1'\nbolts = { slip_critical = true, pretension = 40, friction = 0.2 }"


@pytest.mark.parametrize(
    ("before", "typed", "changes", "after"),
    [
        (SLIPPING, "bolts.grade=A490", {"bolt_grade": "A490"}, SLIPPING),
        (SLIPPING, "bolts.diameter=3/4", {"diameter": 19.05}, SLIPPING),
        (SLIPPING.replace("true", "false"), "bolts.slip_critical=true", {}, SLIPPING),
    ],
)
def test_the_settings_hold_for_changed_bolts(tried, before, typed, changes, after):
    result = tried(one_connection("top-cope"), forces(), before).trial(typed).result
    revised = tried(one_connection("top-cope", **changes), forces(), after).first
    assert (result.joint.bolts.pretension, result.joint.bolts.friction) == (40, 0.2)
    assert result.utilisation == pytest.approx(revised.utilisation, rel=2e-3)


def test_larger_bolts_keep_the_clearance_of_the_settings(tried):
    run = tried(one_connection("top-cope", clearance=1.2), forces(), "[bolts]\nclearance = 1.2")
    assert run.trial("bolts.diameter=3/4").result.joint.bolts.hole == pytest.approx(19.05 + 1.2)


@pytest.mark.parametrize("code", [None, EN])
def test_a_moment_plate_is_that_of_the_revised_model(tried, code):
    def run(**changes):
        return tried(one_connection(plated(**EXTENDED, **changes)), forces(M=60), WELDS, code)

    result = run().trial("plate.thickness=20", "bolts.diameter=M16").result
    revised = run(thickness=20.0, diameter=16.0).first
    assert (result.type, result.status) == ("end-plate", revised.status)
    assert result.utilisation == pytest.approx(revised.utilisation, rel=1e-3)
    assert result.plots[0].title.en == "M–N envelope"


def test_bolts_that_cannot_be_fitted_fail_a_moment_plate_as_in_a_model(tried):
    def run(**changes):
        return tried(one_connection(plated(**EXTENDED | changes)), forces(M=20), WELDS, EN)

    plain, revised = run(), run(rows=(-45.0, 32.0)).first
    assert (plain.first.status, revised.status) == ("pass", "fail")
    trial = plain.trial("bolts.rows=-45; 32; 240")
    broken = [{x.id for x in r.findings if x.is_broken_rule} for r in (trial.result, revised.result)]
    assert broken[0] == broken[1] and plain.by_calc(trial).status != "pass"


def test_rows_cannot_run_off_the_support(tried):
    run = tried(one_connection(), forces())
    support = run.trial("beam.section=W610x101", "bolts.rows=4").joint.support
    assert support.clear_bottom == pytest.approx(run.first.joint.support.clear_bottom - 70)
    with pytest.raises(JointError, match="no longer fits on its support"):
        run.trial("beam.section=W610x101", "bolts.rows=7")


def test_a_moment_is_weighed_against_the_changed_joint(tried):
    plain = tried(one_connection(), forces(V=20, N=0)).first
    limit = 0.1 * plain.result.capacity["shear"] * plain.parameters["beam"]["depth"] / 1000
    run = tried(one_connection(), forces(V=20, N=0, M=0.95 * limit))
    weaker = run.trial("bolts.rows=2")
    assert (run.first.status, weaker.result.status) == ("pass", "not-checked")
    assert weaker.result.utilisation < 1 and "bending moment" in weaker.result.reason.en
    assert run.by_calc(weaker).status == "not-checked"


@pytest.mark.parametrize(
    ("model", "table", "words"),
    [
        (one_connection(), forces(Torsion=9), "torsion"),
        (replace(one_connection(), bearings=()), forces(), "cantilever"),
        (one_connection("reinforced-cope"), forces(), "no trial of it can pass"),
    ],
)
def test_what_bars_the_model_bars_a_stronger_joint_and_its_file(tried, model, table, words):
    run = tried(model, table)
    trial = run.trial("angle.thickness=9.53")
    for result in (trial.result, run.by_calc(trial)):
        assert result.status == "not-checked" and words in result.reason.en and result.utilisation < 1


def test_a_weld_stays_assumed_until_it_is_given(tried):
    run = tried(one_connection("shear-plate/column-flange"), forces(V=30, N=0))
    assert run.trial("plate.thickness=12.7").joint.weld.assumed
    weld = run.trial("weld.size=8").joint.weld
    assert (weld.size, weld.assumed) == (8, False)
    assert run.trial("weld.size=a = 5 mm").joint.weld.size == pytest.approx(5 * 2**0.5, abs=0.01)


def test_a_rule_s_share_follows_the_beam(tried):
    run = tried(one_connection(), None, "[rule]\nshear_share = 0.3")
    web = run.first.parameters["beam"]["web"]
    shear = run.trial(f"beam.web={2 * web}").result.governing.forces["V"]
    assert shear == pytest.approx(2 * run.first.outcome.governing.V, rel=1e-3)


def test_the_far_beam_loses_the_shared_bolts_too_and_is_named(tried):
    result = tried(one_connection("two-sided"), forces()).trial("bolts.rows=2").result
    assert (result.joint.opposite.bolts, result.joint.opposite.shared) == (4, 4)
    assert any("shares bolts" in text.en for text in result.warnings)


def test_names_and_numbers_never_contradict(tried):
    run = tried(one_connection("shear-plate/column-flange"), forces(), WELDS, EN)
    # EN 10025-2: S355 has 355 MPa up to 16 mm, and 345 MPa beyond.
    assert [run.trial("plate.grade=S355", f"plate.thickness={t}").joint.plate.fy for t in (15, 20)] == [
        355,
        345,
    ]
    assert run.trial("plate.fy=300").joint.plate.grade is None
    assert run.trial("beam.web=9").joint.beam.section is None
    assert run.trial("bolts.diameter=M20", "bolts.hole=21").joint.bolts.hole == 21
    with pytest.raises(JointError, match="not a known grade"):
        run.trial("plate.grade=wood")


def test_an_unchecked_end_shows_resistances_only_for_a_change_and_with_a_caveat(tried):
    run = tried(one_connection("reinforced-cope"), forces())
    subject, model = run.subjects.by_id[run.first.id], run.trial()
    plain, changed = (
        view_of(run.subjects, subject, trial, model, [], Style())
        for trial in (model, run.trial("bolts.rows=2"))
    )
    assert (plain["figure"], plain["loaded"], plain["capacities"]) == (None, None, [])
    assert "envelope" in changed["figure"] and "As modelled" not in changed["figure"]
    assert changed["utilisation"] is None and "do not hold for the modelled one" in changed["reason"]
