"""Minimal models that each hold one kind of connection, at the start of beam B1."""

import math
from dataclasses import dataclass, replace
from typing import Any

from .description import Angle, Connection, Cope, Detail, Member, Model, w_shape
from .seats import SupportKind
from .solids import Profile
from .space import Vector, Z, along, heading

_LEVEL = 3000.0
_SPAN = 3000.0
_TOP_COPE = Cope(length=85.0, depth=35.0)


@dataclass(frozen=True, slots=True)
class Variant:
    """B1 leaves support S1 along +X, with the tops of the beams level. B2, if any, leaves along -X."""

    detail: Detail
    section: Profile | str = "W310x28.3"
    support: str = "W460x52.0"
    kind: SupportKind = "beam-web"
    far: Detail | None = None
    slope: float = 0.0
    skew: float = 0.0
    sideways: float = 0.0  # of the beam, from a column's axis
    is_brace: bool = False


def _plain(**changes: Any) -> Detail:
    return replace(Detail(cope_top=_TOP_COPE), **changes)


_COLUMN = "W250x73.0"
_CHANNEL = Profile("U", "U305x30.7", 305.0, 74.7, 7.2, 12.7, 9.0)
_FLAT = Profile("rectangle", "PL10x200", 200.0, 10.0, 10.0)
_WIDE = Angle("L4x5/16", 7.9375, 101.6, 101.6, gauge_support=60.0)
_LONG = Angle("L5x3/8", 9.525, 127.0, 127.0, gauge_support=60.0)

VARIANTS: dict[str, Variant] = {
    "top-cope": Variant(_plain()),
    "no-cope": Variant(Detail(pitches=(70.0,), first_bolt=65.0), "W200x19.3"),
    "two-copes": Variant(_plain(cope_bottom=Cope(95.0, 30.0)), support="W310x38.7"),
    "column-web": Variant(Detail(), support=_COLUMN, kind="column-web"),
    "column-flange": Variant(Detail(), support=_COLUMN, kind="column-flange"),
    "column-flange-offset": Variant(Detail(), support=_COLUMN, kind="column-flange", sideways=12.0),
    "two-sided": Variant(_plain(), far=_plain()),
    "two-sided-partly": Variant(_plain(), far=_plain(pitches=(70.0,))),
    "two-sided-column-web": Variant(Detail(), support=_COLUMN, kind="column-web", far=Detail()),
    "staggered": Variant(_plain(support_drop=35.0)),
    "fewer-support-rows": Variant(_plain(support_drop=35.0, support_pitches=(70.0,))),
    "uneven-pitch": Variant(_plain(pitches=(60.0, 90.0))),
    "unequal-angles": Variant(_plain(second_angle=_WIDE)),
    "unequal-legs": Variant(_plain(angle=replace(_WIDE, name="L4x3x5/16", leg_beam=76.2))),
    "welded-beam-leg": Variant(_plain(welded="beam")),
    "welded-support-leg": Variant(_plain(welded="support")),
    "sloped": Variant(_plain(cope_top=Cope(85.0, 40.0), first_bolt=85.0), slope=5.0),
    "single-angle": Variant(_plain(type="single-angle")),
    "shear-plate": Variant(_plain(type="shear-plate")),
    "end-plate": Variant(_plain(type="end-plate")),
    "bare": Variant(_plain(type="bare")),
    "no-bolts": Variant(_plain(welded="both", oddity="no bolts")),
    "brace": Variant(
        Detail(first_bolt=85.0, pitches=(70.0,)), _FLAT, _COLUMN, "column-flange", slope=35.0, is_brace=True
    ),
    "slotted-holes": Variant(_plain(slot=12.0, oddity="slotted holes")),
    "oversize-holes": Variant(_plain(clearance=5.0, oddity="oversize holes")),
    "two-bolt-columns": Variant(_plain(angle=_LONG, second_column=55.0, oddity="two bolt columns")),
    "skew": Variant(
        _plain(angle=_WIDE, gap=20.0, gauge_beam=60.0, cope_top=Cope(100.0, 35.0), oddity="skew"), skew=15.0
    ),
    "channel": Variant(_plain(oddity="channel beam"), _CHANNEL),
    "reinforced-cope": Variant(_plain(first_bolt=85.0, cope_stiffener=8.0, oddity="reinforced cope")),
    "missing-cope": Variant(Detail(oddity="the beam runs into its support")),
    "bolt-misses-ply": Variant(_plain(second_angle=Angle(length=140.0), oddity="a bolt misses a ply")),
    "misnamed-section": Variant(
        _plain(oddity="the section disagrees with its name"), w_shape("W310x28.3")._replace(name="W360x39.0")
    ),
}


def one_connection(variant: str | Variant = "top-cope", **changes: Any) -> Model:
    """A variant by name, with any fields of its `Detail` changed. The beams' other ends are bare, on padstones."""
    chosen = VARIANTS[variant] if isinstance(variant, str) else variant
    section = w_shape(chosen.section) if isinstance(chosen.section, str) else chosen.section
    detail = replace(chosen.detail, **changes)
    # A beam without copes passes under the support's top flange, unless clashing is the point.
    lowered = chosen.kind == "beam-web" and not (detail.cope_top or detail.oddity)
    start = (0.0, chosen.sideways, _LEVEL - section.depth / 2 - (60.0 if lowered else 0.0))
    run: Vector = (*heading(chosen.skew)[:2], math.tan(math.radians(chosen.slope)))
    role = "brace" if chosen.is_brace else "beam"
    members = [_support(chosen), Member("B1", section, start, along(start, run, _SPAN), role, tag="b1")]
    connections = [Connection("B1", "start", "S1", detail)]
    if chosen.far:
        members.append(Member("B2", section, along(start, run, -_SPAN), start, tag="b2"))
        connections.append(Connection("B2", "end", "S1", chosen.far))
    tips = [members[1].end, *(member.start for member in members[2:])]
    bearings = tuple(along(tip, Z, -section.depth / 2 - 200 * abs(run[2])) for tip in tips)
    return Model("One connection", tuple(members), tuple(connections), bearings=bearings)


def _support(variant: Variant) -> Member:
    section = w_shape(variant.support)
    if variant.kind == "beam-web":
        z = _LEVEL - section.depth / 2
        return Member("S1", section, (0.0, -1500.0, z), (0.0, 2000.0, z), tag="s1")
    turn = 90.0 if variant.kind == "column-web" else 0.0
    return Member(
        "S1", section, (0.0, 0.0, 0.0), (0.0, 0.0, _LEVEL + 1000), "column", tag="s1", web_heading=turn
    )
