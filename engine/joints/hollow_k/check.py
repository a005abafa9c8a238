"""The check of a K or N joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...codes import Code
from ...components.tubes import (
    NodeLoad,
    brace_name,
    dated,
    node_findings,
    node_warnings,
    sift,
    with_refused,
    worst_of,
)
from ...core.result import Figure, JointResult, check_each
from ...core.sheet import LimitState
from ...core.terms import Term, maximum, minimum, named
from ...core.text import Text
from . import rectangular_chord, round_chord, scope, statements
from .joint import KJoint
from .node import Node, Resistances

_BASIS = Text(
    "Packer & Henderson and the Eurocode 3 prestandard", "Packer & Henderson e a pré-norma do Eurocódigo 3"
)
_UNBALANCED = LimitState(
    "unbalanced",
    Text(
        "K joint plus the unbalanced force as a Y or X joint", "Ligação K mais o excesso como ligação Y ou X"
    ),
    "AISC 360-22 K3",
)
_UNLOADED = NodeLoad(case="", N1=0, N2=0, N0=0, N0p=0)


def check(joint: KJoint, loads: Sequence[NodeLoad], code: Code) -> JointResult:
    blank = JointResult(
        type="hollow-k", code="packer-henderson", basis=_BASIS, joint=joint, warnings=(dated(code),)
    )
    if problem := scope.joint_problem(joint):
        return replace(blank, out_of_scope=problem)
    covered, refused = sift(loads, lambda load: scope.load_problem(joint, load))
    checked = check_each(covered, lambda load: _utilisations(Node(joint, load)))
    worst = worst_of(covered, checked)
    resistances = _resistances(Node(joint, worst or _UNLOADED))
    result = replace(
        blank,
        capacities=tuple(_capacities(resistances, worst)),
        values=tuple(_values(joint, resistances)),
        states=checked.states or tuple(resistances),
        outcome=checked,
        findings=(*node_findings(joint.chord, joint.brace, loads), *scope.newer_limits(joint, loads)),
        assumptions=tuple(statements.assumptions(joint, unbalanced=_UNBALANCED in checked.states)),
        not_covered=tuple(statements.not_covered(joint)),
        warnings=(*blank.warnings, *node_warnings(joint.brace, loads), *statements.warnings(joint)),
    )
    return with_refused(result, blank, refused)


def _resistances(node: Node) -> Resistances:
    return (round_chord if node.joint.chord.is_round else rectangular_chord).resistances(node)


def _weakest(resistances: Resistances, number: int) -> Term:
    return minimum(*(by_brace[number] for by_brace in resistances.values() if number in by_brace))


def _utilisations(node: Node) -> dict[LimitState, Term]:
    joint, resistances = node.joint, _resistances(node)
    found = {
        state: maximum(*(node.braces[number - 1].force / term for number, term in by_brace.items()))
        for state, by_brace in resistances.items()
    }
    if not joint.chord.is_round and not joint.overlaps:
        found[rectangular_chord.CHORD_GAP] = rectangular_chord.chord_in_gap(node)
    if (index := scope.heavier_brace(joint, node.load)) is not None:
        brace, other = node.braces[index], node.braces[1 - index]
        note = Text("part that the other brace balances", "parcela que a outra diagonal equilibra")
        balanced = named("NK", other.force * other.sin / brace.sin, "N", note)
        alone = (round_chord if joint.chord.is_round else rectangular_chord).single_brace(node, brace)
        found[_UNBALANCED] = balanced / _weakest(resistances, brace.number) + (brace.force - balanced) / alone
    return found


def _capacities(resistances: Resistances, load: NodeLoad | None) -> Iterator[Figure]:
    if load:
        label = Text(
            "Brace {number}, balanced, with the chord stress of {case}",
            "Diagonal {number}, equilibrada, com a tensão no banzo de {case}",
        )
    else:
        label = Text(
            "Brace {number}, balanced, on an unstressed chord",
            "Diagonal {number}, equilibrada, em banzo sem tensão",
        )
    for number in (1, 2):
        text = label.format(number=number, case=load.case if load else "")
        yield Figure(f"brace_{number}", text, float(_weakest(resistances, number)) / 1000, "kN")


def _values(joint: KJoint, resistances: Resistances) -> Iterator[Figure]:
    yield Figure("eccentricity", Text("Eccentricity e", "Excentricidade e"), joint.eccentricity, "mm")
    if joint.overlaps:
        yield Figure("overlap", Text("Overlap q", "Sobreposição q"), -joint.gap, "mm")
        yield Figure(
            "overlap_ratio", Text("Overlap ratio λov", "Taxa de sobreposição λov"), joint.overlap_ratio
        )
    else:
        yield Figure("gap", Text("Gap g", "Afastamento g"), joint.gap, "mm")
    for state, by_brace in resistances.items():
        for number, term in sorted(by_brace.items()):
            label = Text("{state}, {owner}", "{state}, {owner}").format(
                state=state.title, owner=brace_name(number)
            )
            yield Figure(f"{state.id}_{number}", label, float(term) / 1000, "kN")
