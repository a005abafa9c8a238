"""Draws triangles, shaded and with their edges, as a PNG. It needs no graphics card."""

import math
import struct
import zlib
from collections.abc import Sequence

import numpy as np

from ...extract.geometry import Array, beyond, unit
from ...extract.scenery.scenery import Integers, spans

WIDTH, HEIGHT = 480, 360
# In mm. What is nearer to the eye is cut away.
_NEAREST = 50.0
# The least step that is drawn as an edge, over its distance: about two pixels.
_STEP = 0.006
_CREASE = math.cos(math.radians(50))
_LIGHT = unit(np.array([-0.35, 0.75, -0.55]))
_SHADES = np.linspace(0.55, 1.0, 16)
_PAPER, _INK = 0, 1
_PAPER_AND_INK = bytes.fromhex("ffffff 1f2328")


def picture(triangles: Array, parts: Integers, colours: Sequence[str], field_of_view: float) -> bytes:
    """The eye is at the origin and looks along z, with x to the right and y up. The field of view is vertical.

    `parts` numbers the part of each triangle, and `colours` has a "#rrggbb" for each part.
    """
    numbered = np.concatenate([triangles, np.repeat(parts, 3).reshape(-1, 3, 1)], axis=2, dtype=np.float64)
    numbered = beyond(numbered, triangles[:, :, 2] - _NEAREST)
    triangles, parts = numbered[:, :, :3], numbered[:, 0, 3].astype(int)
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-12)
    distances = (normals * triangles[:, 0]).sum(axis=1)
    # Exporters wind them either way, so all are turned to the eye; one that is seen edge on is left out.
    is_seen = np.abs(distances) > 0.01
    triangles, parts = triangles[is_seen], parts[is_seen]
    normals, distances = normals[is_seen], distances[is_seen]
    focus = HEIGHT / 2 / math.tan(math.radians(field_of_view) / 2)
    corners = triangles[:, :, :2] / triangles[:, :, 2:] * (focus, -focus)
    # On each triangle, 1 / z is this times (x, y, 1), in pixels from the picture's middle.
    planes = normals / distances[:, None] / (focus, -focus, 1)
    normals *= -np.sign(distances)[:, None]

    seen = _nearest(corners, planes)
    distinct, which = np.unique(np.array(colours, str), return_inverse=True)
    shades = np.rint((normals @ _LIGHT + 1) / 2 * (len(_SHADES) - 1))
    fills = np.append(2 + which[parts] * len(_SHADES) + shades, _PAPER).astype(np.uint8)
    pixels = fills[seen]
    pixels[_edges(seen, planes, normals, parts)] = _INK
    tones = [np.outer(_SHADES, list(bytes.fromhex(colour[1:]))).astype(np.uint8) for colour in distinct]
    return _png(pixels.reshape(HEIGHT, WIDTH), _PAPER_AND_INK + b"".join(map(np.ndarray.tobytes, tones)))


def _nearest(corners: Array, planes: Array) -> Integers:
    """For each pixel, the triangle that is seen there, or -1. Each is filled row by row."""

    def pixel(at: Array, count: int) -> Integers:
        return np.ceil(at + (count - 1) / 2).clip(0, count).astype(np.int64)

    corners = np.take_along_axis(corners, corners[:, :, 1:].argsort(axis=1), axis=1)
    owners, rows = spans(pixel(corners[:, 0, 1], HEIGHT), pixel(corners[:, 2, 1], HEIGHT))
    y = rows - (HEIGHT - 1) / 2
    (x0, x1, x2), (y0, y1, y2) = corners[owners].T
    with np.errstate(all="ignore"):
        long = x0 + (x2 - x0) * (y - y0) / (y2 - y0)
        short = np.where(y < y1, x0 + (x1 - x0) * (y - y0) / (y1 - y0), x1 + (x2 - x1) * (y - y1) / (y2 - y1))
    left, right = pixel(np.fmin(long, short), WIDTH), pixel(np.fmax(long, short), WIDTH)
    across, down, level = planes[owners].T
    # Nearness goes in the high bits and the triangle in the low ones, so that one maximum finds both.
    scale, bits = _NEAREST * 2.0**36, 24
    firsts = ((across * (left - (WIDTH - 1) / 2) + down * y + level) * scale).astype(np.int64) << bits
    slopes, counts = (across * scale).astype(np.int64) << bits, right - left
    starts = np.cumsum(counts) - counts
    each = np.arange(counts.sum())
    keys = np.repeat(firsts + owners + 1 - slopes * starts, counts) + np.repeat(slopes, counts) * each
    best = np.zeros(HEIGHT * WIDTH, np.int64)
    np.maximum.at(best, np.repeat(rows * WIDTH + left - starts, counts) + each, keys)
    return (best & (1 << bits) - 1) - 1


def _edges(seen: Integers, planes: Array, normals: Array, parts: Integers) -> Integers:
    """The pixels beside which the part changes, or its surface folds or steps."""
    found = []
    for stride in (1, WIDTH):
        at = np.flatnonzero(seen[:-stride] != seen[stride:])
        at = at[(at % WIDTH < WIDTH - 1) | (stride > 1)]
        is_outline = (seen[at] < 0) | (seen[at + stride] < 0)
        outline, at = at[is_outline], at[~is_outline]
        one, other = seen[at], seen[at + stride]
        gaps = []
        for pixels in (at, at + stride):
            rows, columns = np.divmod(pixels, WIDTH)
            spots = np.column_stack([columns - (WIDTH - 1) / 2, rows - (HEIGHT - 1) / 2, np.ones(len(at))])
            near, far = ((planes[each] * spots).sum(axis=1).clip(1e-9) for each in (one, other))
            gaps.append(1 - far / near)
        # Faces that meet between the two pixels cross there.
        is_step = (gaps[0] * gaps[1] > 0) & (np.abs(gaps).min(axis=0) > _STEP)
        is_fold = (normals[one] * normals[other]).sum(axis=1) < _CREASE
        found += [outline, at[is_step | is_fold | (parts[one] != parts[other])]]
    return np.concatenate(found)


def _png(pixels: Integers, palette: bytes) -> bytes:
    def chunk(name: bytes, content: bytes) -> bytes:
        return (
            struct.pack(">I", len(content)) + name + content + struct.pack(">I", zlib.crc32(name + content))
        )

    # Eight bits to a pixel, from a palette; each row opens with a zero, for no filter.
    head = struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 3, 0, 0, 0)
    rows = zlib.compress(np.pad(pixels, ((0, 0), (1, 0))).tobytes(), 3)
    chunks = ((b"IHDR", head), (b"PLTE", palette), (b"IDAT", rows), (b"IEND", b""))
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunk(*each) for each in chunks)
