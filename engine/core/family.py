"""What a family must provide to be typed into a joint file. One that models hold is an EndFamily."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .result import JointResult
from .table import Table
from .text import Text

if TYPE_CHECKING:
    from ..codes import Code


@dataclass(frozen=True, slots=True)
class Family:
    title: Text
    # The joint file without `type` and `[[load]]`, and one `[[load]]`.
    joint: type[Table]
    load: type[Table]
    check: Callable[[Any, Sequence[Any], "Code"], JointResult]
