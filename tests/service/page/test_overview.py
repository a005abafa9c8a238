"""The verdict that heads the page."""

import json
from dataclasses import replace

import pytest

from cleatcheck.extract.survey import UNSEEN, Element
from cleatcheck.service.views.overview import overview_of
from tests.export.assessments import FAILING, PASSING, assessed


def joints_only(assessment):
    return replace(assessment, connections=assessment.joints)


@pytest.fixture(scope="module")
def passing(tmp_path_factory):
    """Two joints that pass, and four ends with nothing modelled."""
    return assessed(tmp_path_factory.mktemp("passing"), {"B1": PASSING, "B2": PASSING})


def verdict(assessment):
    overview = overview_of(assessment)
    return overview["status"], overview["verdict"]["en"]


def test_only_a_model_whose_every_end_passes_is_a_pass(passing):
    assert verdict(joints_only(passing)) == ("pass", "All 2 beam ends pass.")
    assert verdict(passing) == ("not-checked", "Incomplete: no verdict for 4 of 6 beam ends.")
    assert verdict(replace(passing, connections=()))[0] == "not-checked"


def test_input_that_was_left_out_withholds_the_pass(passing):
    whole = joints_only(passing)
    unmeshed = replace(whole.survey, unmeshed=(Element(1, "0abc"),))
    assert verdict(replace(whole, unmatched=("V9",)))[0] == "not-checked"
    assert verdict(replace(whole, survey=unmeshed))[0] == "not-checked"


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ({}, ("not-checked", "No connection was checked against forces.")),
        ({"B1": PASSING}, ("not-checked", "Incomplete: no verdict for 1 of 2 beam ends.")),
        ({"B1": FAILING}, ("fail", "1 connection fails.")),
    ],
)
def test_an_end_without_forces_is_no_pass(tmp_path, loads, expected):
    assert verdict(joints_only(assessed(tmp_path, loads))) == expected


def test_an_end_that_could_not_be_examined_comes_before_the_passes(passing):
    loose, *others = sorted(passing.connections, key=lambda c: c.seen.is_connected)
    unseen = replace(loose, seen=replace(loose.seen, seen_as=UNSEEN))
    overview = json.loads(
        json.dumps(overview_of(replace(passing, connections=(*others, unseen))), allow_nan=False)
    )
    assert [end["group"] for end in overview["ends"]] == ["not-checked", "pass", "pass", *["loose"] * 3]
    reason = overview["texts"][overview["ends"][-1]["reason"]]
    assert reason == {"en": "Nothing is modelled here.", "pt": "Não há ligação modelada."}


def test_only_a_recognised_joint_is_offered_for_trials(passing):
    assert [end["hasJoint"] for end in overview_of(passing)["ends"]] == [True] * 2 + [False] * 4
