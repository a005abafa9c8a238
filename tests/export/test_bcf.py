import os
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from bcf.bcfxml import load

from cleatcheck.engine.core.result import Remedy
from cleatcheck.engine.core.text import Text
from cleatcheck.export.bcf import write_bcf
from cleatcheck.export.style import Style
from tests.builder.description import Export
from tests.export.assessments import AWKWARD_NAMES, FAILING, assessed, joint_of, with_result


def topics_of(assessment, folder, language="en"):
    write_bcf(assessment, folder / "failures.bcf", Style(language))
    with load(folder / "failures.bcf") as document:
        return [
            (handler.topic, *(view.visualization_info for view in handler.viewpoints.values()))
            for handler in document.topics.values()
        ]


def test_a_topic_gives_the_load_and_the_fixes_and_selects_the_parts(mixed, tmp_path):
    failed = joint_of(mixed, "start")
    ((topic, view),) = topics_of(mixed, tmp_path)
    assert topic.title == f"D01 B1 (start): Fail, {failed.utilisation:.2f}"
    assert "case ULS1 (N = 40.0 kN, V = 120.0 kN)" in topic.description
    fixes = mixed.remedies["D01"].fixes
    assert fixes and all(fix.description.en in topic.description for fix in fixes)
    selected = [component.ifc_guid for component in view.components.selection.component]
    assert selected == [part.global_id for part in (failed.seen.beam.element, *failed.seen.angles)]
    assert len(selected) == 3


def test_without_a_fix_it_says_why_in_portuguese(mixed, tmp_path):
    failed = with_result(joint_of(mixed, "start"), remedy=Remedy((), Text("The web.", "A alma é o limite.")))
    stuck = replace(mixed, connections=(failed,))
    ((topic, _),) = topics_of(stuck, tmp_path, "pt")
    assert "B1 (início): Não atende" in topic.title
    assert "A alma é o limite." in topic.description and "N = 40,0 kN" in topic.description


@pytest.mark.parametrize(
    ("export", "metres"),
    [
        (Export(), 1e-3),
        (Export(unit="inch", offset=(5e5, -2e5, 9e3), rotation=130.0), 1e-3),
        (Export(unit="mm", declared_unit="m"), 1.0),
    ],
)
def test_the_camera_looks_at_the_connection_from_its_own_side(tmp_path, export, metres):
    assessment = assessed(tmp_path, {"B1": FAILING}, export=export)
    ((_, view),) = topics_of(assessment, tmp_path)
    camera, beam = view.perspective_camera, joint_of(assessment, "start").seen.beam
    vectors = (camera.camera_view_point, camera.camera_direction, camera.camera_up_vector)
    eye, direction, up = (np.array([v.x, v.y, v.z]) for v in vectors)
    sight = np.array(beam.start) - eye / metres
    assert 500 < np.linalg.norm(sight) < 1500
    assert sight / np.linalg.norm(sight) == pytest.approx(direction, abs=1e-4)
    assert sight @ np.subtract(beam.end, beam.start) < 0
    assert direction @ up == pytest.approx(0, abs=1e-5) and up[2] > 0.9


def test_names_stay_text_and_steer_no_path(tmp_path):
    name = "".join(AWKWARD_NAMES) + "{case}"
    ((topic, _),) = topics_of(assessed(tmp_path, {"B1": FAILING}, name=name + "\x01", case=name), tmp_path)
    assert name in topic.title and f"case {name}" in topic.description
    with zipfile.ZipFile(tmp_path / "failures.bcf") as archive:
        assert archive.namelist() == [
            "bcf.version",
            f"{topic.guid}/",
            f"{topic.guid}/markup.bcf",
            f"{topic.guid}/viewpoint.bcfv",
            f"{topic.guid}/snapshot.png",
        ]


def test_a_topic_keeps_its_id_and_is_dated_by_the_inputs(mixed, tmp_path):
    ((before, _),) = topics_of(mixed, tmp_path)
    revised = assessed(tmp_path, {"B1": FAILING, "B2": FAILING})
    os.utime(tmp_path / "model.ifc", (86400, 86400))
    topics = [topic for topic, _ in topics_of(revised, tmp_path)]
    assert len(topics) == 2 and before.guid in [topic.guid for topic in topics]
    assert str(topics[0].creation_date) == "1970-01-02T00:00:00Z"


def test_if_nothing_fails_an_old_file_is_removed(mixed, sound, tmp_path):
    assert topics_of(mixed, tmp_path)
    write_bcf(sound, tmp_path / "failures.bcf", Style())
    assert not (tmp_path / "failures.bcf").exists()
