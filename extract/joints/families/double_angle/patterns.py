"""The angle and bolt tables of a double angle, from where its bolts stand."""

from collections.abc import Sequence

import numpy as np

from .....engine.core.text import Text
from ....geometry import Array
from ...cleats import Cleat
from ...fastening import Bolt
from ...finding import Finding, Table

# Exporters' rounding moves a bolt or a heel by up to this much.
_ALIKE = 0.6
_IN_LINE = 1.5

_TWO_COLUMNS = Text(
    "A leg has two columns of bolts, or staggered ones; the method covers one column.",
    "Uma aba tem duas colunas de parafusos, ou parafusos em zigue-zague; o método cobre uma coluna.",
)
_MIXED = Text(
    "One group has bolts of different sizes.", "Um mesmo grupo tem parafusos de diâmetros diferentes."
)
_UNLIKE_ROWS = Text(
    "The two angles are not bolted to the support in the same rows.",
    "As duas cantoneiras não são parafusadas ao apoio nas mesmas linhas.",
)


def angle_tables(
    pair: Sequence[Cleat],
    on_web: Sequence[Bolt],
    on_support: Sequence[Sequence[Bolt]],
    top: float | None,
    finding: Finding,
) -> dict[str, Table]:
    """`top` is the height of the top bolt. Also puts the angles on the finding, the worse one first."""
    tables = []
    for cleat, anchored in zip(pair, on_support, strict=True):
        legs = {"beam": (cleat.beam_leg, on_web), "support": (cleat.support_leg, anchored)}
        table: Table = {"thickness": min(leg.thickness for leg, _ in legs.values()), "length": cleat.length}
        table |= {f"leg_{name}": leg.high[1] for name, (leg, _) in legs.items()}
        for name, (leg, bolts) in legs.items():
            if gauges := [float(leg.local(bolt.point)[1]) for bolt in bolts]:
                table[f"gauge_{name}"] = max(gauges)
                if max(gauges) - min(gauges) > _IN_LINE:
                    finding.reasons.append(_TWO_COLUMNS)
        if top is not None:
            table["top_edge"] = float(cleat.heel @ pair[0].up) + cleat.length / 2 - top
        tables.append(table)
    if _comes_first(tables[1], tables[0]):
        pair, tables = pair[::-1], tables[::-1]
    finding.angles = [cleat.index for cleat in pair]
    first, second = tables
    if first.keys() != second.keys() or any(_differs(first, second, key) for key in first):
        return {"angle": first, "second_angle": second}
    return {"angle": {key: (max if "gauge" in key else min)(first[key], second[key]) for key in first}}


def _differs(one: Table, other: Table, key: str) -> bool:
    return abs(one.get(key, 0.0) - other.get(key, 0.0)) > (0.15 if key == "thickness" else _ALIKE)


def _comes_first(one: Table, other: Table) -> bool:
    """The larger support gauge, then the thinner, then the smaller."""
    for key in ("gauge_support", "thickness", "length", "leg_support", "leg_beam", "top_edge"):
        if _differs(one, other, key):
            return (one.get(key, 0.0) > other.get(key, 0.0)) == (key == "gauge_support")
    return False


def bolt_tables(
    pair: Sequence[Cleat], on_web: Sequence[Bolt], on_support: Sequence[Sequence[Bolt]], finding: Finding
) -> dict[str, Table]:
    up, anchored = pair[0].up, [*on_support[0], *on_support[1]]
    left, right = (_rows(bolts, up) for bolts in on_support)
    if not _are_level(left, right, _IN_LINE):
        finding.reasons.append(_UNLIKE_ROWS)
    web_rows, support_rows = _rows(on_web, up), max(left, right, key=len)
    if not on_web or not anchored:
        table = _group(on_web or anchored, web_rows or support_rows, finding)
        return {"bolts": table, "weld": {"leg": "support" if on_web else "beam"}} if table else {}
    bolts, others = _group(on_web, web_rows, finding), _group(anchored, support_rows, finding)
    sizes_differ = any(abs(bolts.get(key, 0.0) - others.get(key, 0.0)) > 0.1 for key in ("diameter", "hole"))
    if sizes_differ or not _are_level(web_rows, support_rows, _ALIKE):
        return {"bolts": bolts, "support_bolts": others | {"drop": web_rows[0] - support_rows[0]}}
    return {"bolts": bolts}


def _rows(bolts: Sequence[Bolt], up: Array) -> list[float]:
    heights = sorted((float(bolt.point @ up) for bolt in bolts), reverse=True)
    return [
        height for index, height in enumerate(heights) if not index or heights[index - 1] - height > _IN_LINE
    ]


def _are_level(rows: list[float], others: list[float], tolerance: float) -> bool:
    return len(rows) == len(others) and all(
        abs(a - b) <= tolerance for a, b in zip(rows, others, strict=True)
    )


def _group(bolts: Sequence[Bolt], rows: list[float], finding: Finding) -> Table:
    if not bolts:
        return {}
    diameters = [bolt.diameter for bolt in bolts]
    if max(diameters) - min(diameters) > 0.5:
        finding.reasons.append(_MIXED)
    table: Table = {"diameter": min(diameters)}
    if holes := [bolt.hole for bolt in bolts if bolt.hole]:
        table["hole"] = max(holes)
    table["rows"] = len(rows)
    if pitches := (-np.diff(rows)).tolist():
        is_even = max(pitches) - min(pitches) <= _ALIKE
        table["pitch"] = sum(pitches) / len(pitches) if is_even else min(pitches)
        table |= {} if is_even else {"pitches": tuple(pitches)}
    return table
