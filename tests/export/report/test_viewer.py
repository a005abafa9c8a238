"""The viewer alone, on frames and parts whose picture can be worked out by hand."""

import json
from itertools import product

import numpy as np
import pytest
from playwright.sync_api import expect

from cleatcheck.export.report import viewer
from tests.export.report.pixels import (
    AS_IF_A_CARD,
    BLANK,
    MAGENTA,
    NO_WEBGL,
    PURPLE,
    RED,
    orange,
    picture_of,
    spots,
    where,
)

BOX_SIDES = ((0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3))
BOX_FACES = [corner for a, b, c, d in BOX_SIDES for corner in (a, b, c, a, c, d)]
# Scenes come as they are, where the product's are packed.
READ_SCENE = "const readScene = async ({ members, joint }) => ({ members, partsAt: () => joint });"
MOUNT = """window.chosen = [];
window.mount = async () => {
  window.view = await createViewer(document.querySelector("div"), { ...given, onSelect: (id) => chosen.push(id) });
};
mount();"""
BOTH_WAYS = pytest.mark.parametrize("card", [AS_IF_A_CARD, NO_WEBGL], ids=["webgl", "no-webgl"])


def beam(name, start, end, statuses=("pass", "pass")):
    member = {"start": start, "end": end, "depth": 300, "width": 150, "across": (0, 0, 1), "isBeam": True}
    ends = [
        {"id": f"{name}{i}", "title": f"{name}{i}", "status": status, "point": point, "far": far}
        | {"utilisation": {"pass": 0.4, "fail": 1.001}.get(status), "connected": True, "storey": ""}
        for i, (status, point, far) in enumerate(zip(statuses, (start, end), (end, start), strict=True))
    ]
    return member | {"storey": ""}, ends


def box(role, xs, ys, zs, marked=False):
    corners = [value for corner in product(xs, ys, zs) for value in corner]
    return {
        "role": role,
        "label": f"<b>{role}</b>",
        "marked": marked,
        "positions": corners,
        "indices": BOX_FACES,
    }


def floor(width=6000, length=8000, at=(0, 0, 0)):
    corners = [np.add(at, (x, y, 0)).tolist() for x, y in ((0, 0), (length, 0), (length, width), (0, width))]
    statuses = [("fail", "pass"), *[("pass", "pass")] * 3]
    return [beam("ABCD"[i], corners[i], corners[(i + 1) % 4], statuses[i]) for i in range(4)]


BEAM = box("beam", (0, 8000), (-75, 75), (-150, 150))
PLATE = box("fitting", (-50, 120), (75, 85), (-100, 100))


@pytest.fixture
def show(visit, tmp_path, monkeypatch):
    read = viewer._read
    monkeypatch.setattr(viewer, "_read", lambda name: READ_SCENE if name == "scene-data.js" else read(name))
    module = viewer.viewer_module.__wrapped__()

    def show(beams, parts=(BEAM, PLATE), place=None, card=NO_WEBGL, below=0, language="en", **options):
        scene = {"members": [member for member, _ in beams], "joint": {"parts": parts, "place": place}}
        given = {"scene": scene, "ends": [end for _, ends in beams for end in ends], "language": language}
        path = tmp_path / "viewer.html"
        path.write_text(
            f"<!DOCTYPE html><meta charset=utf-8><script>{card}</script><style>{viewer.viewer_style()}</style>"
            f"<body style='margin: 0 0 {below}px'><div style='height: 100vh'></div>"
            f"<script type=module>{module}\nconst given = {json.dumps(given)};\n{MOUNT}</script>",
            encoding="utf-8",
        )
        page = visit(path, viewport={"width": 640, "height": 420}, **options)
        page.wait_for_selector("canvas[width]")
        return page

    return show


def place_of(page, end):
    found = page.evaluate("(id) => view.locate(id)", end)
    return found and np.array([found["x"], found["y"]])


def gap(page):
    return np.linalg.norm(place_of(page, "A0") - place_of(page, "C0"))


@pytest.mark.parametrize(
    "beams",
    [
        floor(),
        floor(at=(7.4e9, 3.3e8, 8e5)),
        floor(600, 800),
        floor(4000, 200_000),
        [one for level in range(30) for one in floor(at=(0, 0, 3000 * level))],
        [*floor(), beam("stray", (5e6, 0, 0), (5e6, 4000, 0))],
    ],
    ids=["plain", "survey", "tiny", "long", "tall", "outlier"],
)
def test_the_frame_opens_filling_the_view(beams, show):
    drawn = ~where(picture_of(show(beams)), BLANK)
    drawn[-65:, :65] = False  # the axes
    shares = [np.ptp(found) / size for found, size in zip(np.nonzero(drawn), drawn.shape, strict=True)]
    assert 0.75 < max(shares) < 0.99


def test_what_lies_far_away_is_told_and_can_be_reached(show):
    page = show([*floor(), beam("stray", (5e6, 0, 0), (5e6, 4000, 0))])
    expect(page.locator(".viewer-legend")).to_contain_text("far away")
    assert place_of(page, "stray0") is None
    page.click("[name=fit]")
    assert place_of(page, "stray0") is not None


def test_both_ways_of_drawing_agree(show):
    pictures = []
    for card in (AS_IF_A_CARD, NO_WEBGL):
        page = show(floor(), card=card)
        pictures.append([picture_of(page)])
        page.evaluate("view.select('A0')")
        pictures[-1].append(picture_of(page))
        assert bool(page.evaluate("window.draws")) == (card == AS_IF_A_CARD)
    for first, second in zip(*pictures, strict=True):
        assert (abs(first - second).max(axis=-1) > 30).sum() < 0.1 * (~where(first, BLANK)).sum()


@BOTH_WAYS
def test_a_click_on_the_red_mark_opens_its_parts_from_the_side_that_shows_them(card, show):
    page = show(floor(), card=card)
    top = page.locator("canvas").bounding_box()["y"]
    [(x, y)] = spots(where(picture_of(page), RED))
    page.mouse.move(x, top + y)
    expect(page.locator(".viewer-tip")).to_have_text("A0 · Fail 1.01")
    page.mouse.click(x, top + y)
    assert page.evaluate("chosen") == ["A0"]
    # Were the beam of 8 m drawn whole, or the plate seen from behind, it would be a speck.
    plate = orange(picture_of(page))
    assert plate.mean() > 0.03
    rows, columns = np.nonzero(plate)
    page.mouse.move(columns.mean(), top + rows.mean())
    expect(page.locator(".viewer-tip")).to_have_text("<b>fitting</b>")

    page.click("[name=back]")
    rows, columns = np.nonzero(where(picture_of(page), PURPLE))
    assert np.isclose(np.hypot(columns - x, rows - y), 14, atol=2).sum() > 60
    page.keyboard.press("Escape")
    assert page.evaluate("chosen") == ["A0", None]


@BOTH_WAYS
def test_what_steel_hides_can_be_seen(card, show):
    inside = {"xs": (20, 120), "ys": (-10, 10), "zs": (-60, 60)}
    page = show(floor(), [BEAM, box("fitting", **inside)], card=card)
    page.evaluate("view.select('A0')")
    assert not orange(picture_of(page)).any()
    page.click("[name=see-through]")
    assert orange(picture_of(page)).sum() > 500

    page = show(floor(), [BEAM, box("fitting", **inside, marked=True)], card=card)
    page.evaluate("view.select('A0')")
    red, green, _ = picture_of(page).transpose(2, 0, 1)
    assert (red > green + 10).sum() > 500
    expect(page.locator(".viewer-legend")).to_contain_text("Parts that the reason is about")


def test_the_place_is_ringed_even_inside_steel(show):
    page = show(floor(), place={"centre": (900, 0, 0), "radius": 60}, language="pt")
    page.evaluate("view.select('A0')")
    picture = picture_of(page)
    rows, columns = np.nonzero(where(picture, MAGENTA))
    assert np.ptp(rows) == pytest.approx(np.ptp(columns), abs=3)
    # The beam is not cut short of it.
    assert not where(picture, BLANK)[round(rows.mean()), round(columns.mean())]
    expect(page.locator(".viewer-legend")).to_contain_text("Local do motivo")


def test_an_end_with_no_shape_says_so(show):
    page = show([beam("A", (0, 0, 0), (0, 0, 0))], parts=[])
    page.evaluate("view.select('A0')")
    expect(page.locator(".viewer-legend")).to_contain_text("no shape")
    expect(show([]).locator(".viewer-legend li")).to_have_count(0)


def test_every_end_at_one_node_can_be_reached(show):
    page = show([*floor(), beam("twin", (0, 0, 0), (8000, 0, 0))])
    page.mouse.click(*place_of(page, "D1"))
    page.click("[name=back]")
    page.mouse.click(*place_of(page, "twin0"))
    expect(page.locator(".viewer-chooser strong")).to_have_text(["A0", "twin0"])
    page.locator(".viewer-chooser button").last.click()
    assert page.evaluate("chosen") == ["D1", "twin0"]


def test_the_wheel_scrolls_the_page_until_the_view_is_clicked_and_then_zooms_to_the_pointer(show):
    page = show(floor(), below=1000)
    before = gap(page)
    page.mouse.move(320, 200)
    page.mouse.wheel(0, 30)
    page.wait_for_function("scrollY === 30")
    assert gap(page) == pytest.approx(before)

    page.mouse.click(320, 200)
    mark, other = place_of(page, "A0"), place_of(page, "C0")
    pointer = np.round((mark + 3 * other) / 4)
    page.mouse.move(*pointer)
    page.mouse.wheel(0, 100)
    page.wait_for_function("(x) => view.locate('A0').x !== x", arg=mark[0])
    shrink = gap(page) / before
    assert shrink < 0.9
    assert place_of(page, "A0") == pytest.approx(pointer + shrink * (mark - pointer), abs=4)
    assert page.evaluate("scrollY") == 30


def test_mouse_keys_and_fingers_move_the_view(show):
    page = show(floor(), has_touch=True)
    start, size = place_of(page, "A0"), gap(page)

    def drag(button):
        page.mouse.move(320, 200)
        page.mouse.down(button=button)
        page.mouse.move(345, 200)
        page.mouse.up(button=button)

    drag("right")
    assert place_of(page, "A0") - start == pytest.approx([25, 0])
    page.keyboard.press("Shift+ArrowLeft")
    drag("left")
    assert np.linalg.norm(place_of(page, "A0") - start) > 10
    page.keyboard.press("ArrowLeft")
    assert place_of(page, "A0") == pytest.approx(start)

    session = page.context.new_cdp_session(page)
    for kind, reach in (("touchStart", 100), ("touchMove", 70), ("touchMove", 50), ("touchEnd", 0)):
        fingers = [{"x": 320 + side * reach, "y": 200} for side in (-1, 1) if reach]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert gap(page) / size == pytest.approx(0.5, abs=0.05)
    page.keyboard.press("Home")
    assert page.evaluate("chosen") == []
    page.touchscreen.tap(*start + 8)
    page.wait_for_function("chosen[0] === 'A0'")


def test_it_follows_the_size_and_density_of_the_screen(show):
    page = show(floor(), device_scale_factor=2)
    page.set_viewport_size({"width": 500, "height": 420})
    page.wait_for_selector("canvas[width='1000']")
    [spot] = spots(where(picture_of(page), RED))
    top = page.locator("canvas").bounding_box()["y"]
    assert np.divide(spot, 2) == pytest.approx(place_of(page, "A0") - (0, top), abs=1)


def test_one_context_serves_many_viewers_and_a_lost_one_is_replaced(show):
    page = show([one for level in range(5) for one in floor(at=(0, 0, 3000 * level))], card=AS_IF_A_CARD)
    first = picture_of(page)
    page.evaluate(
        "async () => { for (let i = 0; i < 20; i++) { view.locate(''); view.destroy(); await mount(); } }"
    )
    assert abs(picture_of(page) - first).mean() < 0.05
    assert page.evaluate("contexts.size") == 1

    page.evaluate("draws = 0; [...contexts][0].getExtension('WEBGL_lose_context').loseContext()")
    page.mouse.move(320, 200)
    picture_of(page)
    assert page.evaluate("draws") == 0
    page.evaluate("view.setShown(null)")
    assert abs(picture_of(page) - first).mean() < 0.05
    assert 0 < page.evaluate("draws") <= 4
