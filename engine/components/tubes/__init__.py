"""What the hollow-section families share."""

from .limits import Limit, fillet_size, member_stress, outside
from .nodes import (
    CHORD,
    LEAST_CHORD_FACTOR,
    Brace,
    NodeLoad,
    brace_name,
    check_pair,
    node_findings,
    node_warnings,
)
from .results import PROVENANCE, dated, sift, with_refused, worst_of
from .tube import Tube, TubeTerms

__all__ = [
    "CHORD",
    "LEAST_CHORD_FACTOR",
    "PROVENANCE",
    "Brace",
    "Limit",
    "NodeLoad",
    "Tube",
    "TubeTerms",
    "brace_name",
    "check_pair",
    "dated",
    "fillet_size",
    "member_stress",
    "node_findings",
    "node_warnings",
    "outside",
    "sift",
    "with_refused",
    "worst_of",
]
