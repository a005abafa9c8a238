"""The data that the browser draws the plan, the table and each connection's sheet from.

Every value is stored once in a pool, and a connection is a row of indices into it.
"""

import json
from base64 import b64encode
from collections.abc import Hashable
from functools import cache
from typing import Any

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from ...engine.checking.family import states_of
from ...engine.checking.outcome import EndOutcome
from ...engine.checking.results import EndResult
from ...engine.core.sheet import LimitState
from ...engine.core.text import Text
from ...engine.steel.labels import SUPPORT_KIND
from ...engine.steel.parts import opposite_of
from ...pipeline.assessment import Assessment, Connection, ForceOrigin
from .. import words
from ..basis import checked_by, title_of
from ..ledger import kind_of
from ..pool import Pool
from ..style import Style
from ..values import STIFFNESS, case_in_words, label_of, value_in_words
from ..welds import needed_in_words
from .calculation import lines_of, numbered, values_of
from .fragments import Fragments
from .matching import Matching, mark_of
from .numbers import decisive


def payload(assessment: Assessment, matching: Matching, style: Style) -> Markup:
    """JSON that is safe inside a script element."""
    strays = [(x.name, *map(round, (*x.start, *x.end))) for x in matching.strays]
    data = _Packer(assessment, style).data() | {"strays": strays, "unplaced": matching.unplaced}
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return Markup(text.replace("<", "\\u003c"))


class _Packer:
    def __init__(self, assessment: Assessment, style: Style) -> None:
        self.assessment, self.style = assessment, style
        self.pool = Pool[Hashable]()
        self.fragments = Fragments(assessment, style, self.pool)
        self.code_titles = cache(lambda code: style(title_of(code)))
        self.state_lists: dict[Hashable, tuple[int, ...]] = {}

    def data(self) -> dict[str, Any]:
        pool, calculations = self.pool, self._calculations()
        fields, rows = Pool[Hashable](), []
        for connection in sorted(self.assessment.connections, key=lambda c: c.severity):
            record = self._seen(connection) | self._origin(connection.origin) | self.fragments.of(connection)
            record |= self._code(connection) | self._stiffness(connection)
            if connection.outcome:
                record |= self._outcome(connection, connection.outcome) | calculations[connection]
            # Connections of one kind have the same fields, so their names are stored once too.
            rows.append([fields[tuple(record)], *map(pool.__getitem__, record.values())])
        members = [
            (pool[m.storey], pool[label_of(m.element)], m.is_beam, *map(round, (*m.start, *m.end)))
            for m in self.assessment.survey.members
        ]
        return {"fields": list(fields), "connections": rows, "members": members, "pool": list(pool)}

    def _seen(self, connection: Connection) -> dict[str, Hashable]:
        seen, style = connection.seen, self.style
        beam, support = seen.beam.element, seen.support
        # Only the tables tell a tube or a plate from other supports.
        kind = connection.parameters.get("support", {}).get("kind", seen.support_kind)
        if isinstance(connection.result, EndResult):
            kind = connection.result.detail.joint.built.support.kind
        return {
            "id": connection.id,
            "status": connection.status,
            "type": kind_of(connection),
            "group": "joints" if seen.family else "others" if seen.is_connected else "loose",
            "family": seen.family or "",
            "end": style(words.END[seen.end]),
            "storey": seen.beam.storey,
            "beam": label_of(beam),
            "beamSection": beam.profile,
            "beamTag": beam.tag,
            "beamId": beam.global_id,
            "support": label_of(support) if support else "",
            "supportSection": support.profile if support else "",
            "supportId": support.global_id if support else "",
            "supportKind": style(SUPPORT_KIND.get(kind, SUPPORT_KIND["other"])) if support else "",
            "fittings": "; ".join(map(label_of, seen.fittings)),
            "point": tuple(map(round, seen.point)),
            "far": tuple(map(round, seen.far)),
            "weld": needed_in_words(connection, self.assessment.code, style),
            "reason": style(connection.reason) if connection.reason else "",
            "warnings": self._texts(connection.warnings),
            "assumptions": self._texts(connection.assumptions),
        }

    def _code(self, connection: Connection) -> dict[str, Hashable]:
        """Only where it is not the code asked for."""
        code = checked_by(connection, self.assessment)
        is_as_asked = code.id == self.assessment.code.id
        return {} if is_as_asked else {"code": self.code_titles(code), "otherCode": code.title}

    def _stiffness(self, connection: Connection) -> dict[str, Hashable]:
        style, found = self.style, {x.key: x for x in connection.result.values if x.key in STIFFNESS}
        if not ((initial := found.get("initial_stiffness")) and (kind := found.get("stiffness_class"))):
            return {}
        return {"stiffness": f"Sj,ini = {value_in_words(initial, style)} · {value_in_words(kind, style)}"}

    def _origin(self, origin: ForceOrigin) -> dict[str, Hashable]:
        record: dict[str, Hashable] = {"forceMark": mark_of(origin)}
        if origin.members:
            record["forceMembers"] = origin.members
        if origin.source == "rule":
            record["byRule"] = "yes"
        if origin.refusal:
            record["refusal"] = self.style(origin.refusal)
        return record

    def _outcome(self, connection: Connection, outcome: EndOutcome) -> dict[str, Hashable]:
        forces, governing = outcome.forces, outcome.governing
        record = {
            "utilisation": _decisive(outcome.utilisation),
            "state": self.style(governing.state.title),
            "row": governing.row,
            "case": case_in_words(governing, self.style),
            "N": float(governing.N),
            "V": float(governing.V),
            "cases": outcome.cases,
            "allN": _packed(forces.N),
            "allV": _packed(forces.V),
            "allU": _packed(decisive(outcome.utilisations)),
            "exceptional": tuple(np.flatnonzero(forces.exceptional).tolist()),
            "states": self._states(connection, tuple(outcome.limit_states)),
            "stateU": _packed(decisive(list(outcome.limit_states.values()))),
        }
        if forces.tying.any():
            record["tying"] = tuple(np.flatnonzero(forces.tying).tolist())
            record["undrawn"] = tuple(np.flatnonzero(~outcome.in_envelope).tolist())
        if governing.M is not None:
            record |= {"M": governing.M, "allM": _packed(forces.M)}
            if not np.isnan(forces.M_opposite).all():
                record["oppositeM"] = _packed(forces.M_opposite)
        elif opposite_of(outcome.joint):
            record |= {"oppositeN": _packed(forces.N_opposite), "oppositeV": _packed(forces.V_opposite)}
        return record

    def _states(self, connection: Connection, ids: tuple[str, ...]) -> tuple[int, ...]:
        key = (connection.detail, ids)
        if key not in self.state_lists:
            numbers = _numbers(connection)
            by_id = {state.id: state for state in numbers}
            states = [by_id[name] for name in ids]
            rows = ((numbers[state], self.style(state.title), state.clause) for state in states)
            self.state_lists[key] = tuple(self.pool[row] for row in rows)
        return self.state_lists[key]

    def _calculations(self) -> dict[Connection, dict[str, Hashable]]:
        """A sheet's lines, its values that all its connections share, and each one's own."""
        records, pool = {}, self.pool
        for connections, sheet in self.assessment.sheets():
            lines = lines_of(sheet, _numbers(connections[0]), self.style)
            layout = pool[tuple([pool[(pool[html], *blanks)] for html, blanks in lines])]
            values = values_of(sheet, self.style)
            varying = [index for index, value in enumerate(values) if isinstance(value, np.ndarray)]
            shared = _packed([0.0 if isinstance(value, np.ndarray) else value for value in values])
            calculation = (layout, pool[shared], pool[tuple(varying)])
            own = np.array([values[index] for index in varying]).reshape(len(varying), len(connections)).T
            for connection, row in zip(connections, own, strict=True):
                records[connection] = {"calculation": calculation, "values": _packed(row)}
        return records

    def _texts(self, texts: tuple[Text, ...]) -> tuple[int, ...]:
        return tuple([self.pool[self.style(text)] for text in texts])


def _numbers(connection: Connection) -> dict[LimitState, int]:
    """The states of its envelope come first; its loads may bring others into play."""
    detail = connection.detail
    return numbered(detail.envelope.states, states_of(detail.family, detail.code)) if detail else {}


def _decisive(utilisation: float) -> float:
    return min(utilisation, 1.0) if utilisation <= 1 + 1e-9 else utilisation


def _packed(values: ArrayLike) -> str:
    return b64encode(np.asarray(values, dtype="<f4").tobytes()).decode("ascii")
