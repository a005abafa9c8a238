"""The pictures in failures.bcf, against where their cameras must show the builder's parts."""

import io
from dataclasses import replace

import numpy as np
import pytest
from bcf.bcfxml import load
from PIL import Image

from cleatcheck.export.bcf import write_bcf
from cleatcheck.export.scene.raster import picture
from cleatcheck.export.scene.snapshots import snapshots_of
from cleatcheck.export.style import Style
from cleatcheck.pipeline.models import check_model
from tests.builder import Export, Member, many_connections, one_connection, w_shape, write_ifc
from tests.export.scene.known import known_parts


def pixels_of(png):
    return np.array(Image.open(io.BytesIO(png)).convert("RGB"), int)


def red_in(pixels):
    return pixels[..., 0] > 3 * pixels[..., 1:].max(axis=-1)


def overloaded(folder, model, export):
    write_ifc(model, folder / "model.ifc", export)
    rows = (f"{joint.beam},{joint.end},ULS1,0,900\n" for joint in model.connections)
    (folder / "forces.csv").write_text("member,end,case,N (kN),V (kN)\n" + "".join(rows))
    return check_model(folder / "model.ifc", folder / "forces.csv")


def only_view(assessment, path):
    write_bcf(assessment, path, Style())
    with load(path) as document:
        ((view,),) = (topic.viewpoints.values() for topic in document.topics.values())
        return view.visualization_info.perspective_camera, pixels_of(view.snapshot)


@pytest.mark.parametrize(
    "export", [Export(), Export(mirrored=True, unit="m", offset=(3.3e8, 7.4e9, 8e5), rotation=200.0)]
)
def test_the_near_angle_is_red_where_the_viewpoints_camera_sees_it(tmp_path, export):
    model = one_connection("column-flange")
    camera, pixels = only_view(overloaded(tmp_path, model, export), tmp_path / "failures.bcf")
    vectors = (camera.camera_view_point, camera.camera_direction, camera.camera_up_vector)
    eye, ahead, up = (np.array([v.x, v.y, v.z]) for v in vectors)
    angles = (x - 1000 * eye for part, x, _ in known_parts(model, export) if part.role == "angle")
    near = min(angles, key=lambda x: np.linalg.norm(x.mean(axis=0)))
    height, width, _ = pixels.shape
    scale = height / 2 / np.tan(np.radians(camera.field_of_view / 2)) / (near @ ahead)
    across, down = width / 2 + near @ np.cross(ahead, up) * scale, height / 2 - near @ up * scale
    rows, columns = np.nonzero(red_in(pixels))
    expected = (across.min(), across.max(), down.min(), down.max())
    assert (columns.min(), columns.max(), rows.min(), rows.max()) == pytest.approx(expected, abs=3.5)
    assert len(rows) > 0.5 * np.ptp(across) * np.ptp(down)


@pytest.mark.parametrize("side", [1, -1])
def test_the_camera_goes_round_a_post_and_to_the_side_of_a_lone_fitting(tmp_path, side):
    model = one_connection("column-flange")
    post = Member("P", w_shape("W250x73.0"), (500.0, side * 370.0, 0.0), (500.0, side * 370.0, 4e3), "column")
    hidden = replace(model, members=(*model.members, post))
    for each in (hidden, one_connection("single-angle", side=side)):
        _, pixels = only_view(overloaded(tmp_path, each, Export()), tmp_path / "failures.bcf")
        assert red_in(pixels).sum() > 2000


def test_like_ends_are_drawn_once_and_the_file_repeats_byte_for_byte(tmp_path):
    assessment = overloaded(tmp_path, many_connections(["top-cope", "column-web"] * 3), Export(rotation=27.0))
    pictures = [snapshot.png for snapshot in snapshots_of(assessment.survey.scenery, assessment.joints)]
    assert (len(pictures), len(set(pictures)), len(set(map(id, pictures)))) == (6, 2, 2)
    again = check_model(tmp_path / "model.ifc", tmp_path / "forces.csv")
    for name, each in (("first.bcf", assessment), ("second.bcf", again)):
        write_bcf(each, tmp_path / name, Style())
    assert (tmp_path / "first.bcf").read_bytes() == (tmp_path / "second.bcf").read_bytes()


@pytest.mark.parametrize("seed", range(5))
def test_each_pixel_shows_the_triangle_that_a_ray_meets_first(seed):
    """Some triangles cross each other, and some pass behind the eye."""
    chance = np.random.default_rng(seed)
    triangles = chance.uniform((-900, -900, -300), (900, 900, 2500), (3, 3, 3))
    pixels = pixels_of(picture(triangles, np.arange(3), ["#ff0000", "#00ff00", "#0000ff"], 90))
    rows, columns = np.mgrid[:360, :480] + 0.5
    rays = np.stack([(columns - 240) / 180, (180 - rows) / 180, np.ones_like(rows)], axis=-1)
    weights = np.array([rays @ np.linalg.inv(triangle) for triangle in triangles])
    depths = 1 / weights.sum(axis=-1)
    depths[(weights < 0).any(axis=-1) | (depths < 50)] = np.inf
    expected = np.where(np.isinf(depths.min(axis=0)), -1, depths.argmin(axis=0))
    is_filled = pixels.max(axis=-1) > 100
    drawn = np.where(pixels.min(axis=-1) == 255, -1, pixels.argmax(axis=-1))
    assert (drawn == expected)[is_filled].all() and (expected >= 0).any()
    # Ink lies just where the next pixel shows something else.
    is_edge = (expected[:-1, :-1] != expected[1:, :-1]) | (expected[:-1, :-1] != expected[:-1, 1:])
    assert (is_edge == ~is_filled[:-1, :-1]).all()
