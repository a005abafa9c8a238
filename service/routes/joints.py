"""A joint that is typed, without a model."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request

from ...engine.codes import CODES
from ...engine.core.errors import JointError
from ...engine.core.text import Text
from ...export.joint_json import joint_record
from ...pipeline import check_joint
from ..joint_body import MOST_LOADS, absurd_sizes_refused, tables_in
from ..web import refuse_other_queries

router = APIRouter(tags=["joints"])

_TWO_CODES = Text(
    'is "{typed}" in the body but "{asked}" in the address; give only one',
    'é "{typed}" no corpo, mas "{asked}" no endereço; informe só um',
)
_EXAMPLE = {
    "beam": {"section": "W310x32.7", "grade": "A572 Gr 50", "gap": 10, "first_bolt": 80},
    "support": {"section": "W250x73", "grade": "A572 Gr 50", "kind": "column-flange"},
    "angle": {
        "section": "L3x5/16",
        "grade": "A36",
        "length": 230,
        "gauge_beam": 45,
        "gauge_support": 45,
        "top_edge": 40,
    },
    "bolts": {"grade": "A325", "diameter": 19.05, "rows": 3, "pitch": 75},
    "load": [{"case": "ULS1", "N": 20, "V": 130}],
}
_BODY = {
    "required": True,
    "description": f"The tables of a joint file of any `type`, with at most {MOST_LOADS} entries in `load`.",
    "content": {"application/json": {"schema": {"type": "object"}, "example": _EXAMPLE}},
}


async def _body(request: Request) -> bytes:
    refuse_other_queries(request, "code")
    return await request.body()


@router.post("/api/joints", openapi_extra={"requestBody": _BODY})
def post_joint(
    body: Annotated[bytes, Depends(_body)],
    code: Annotated[
        str | None, Query(description=f"One of {', '.join(CODES)}. It may be the body's key `code` instead.")
    ] = None,
) -> dict[str, Any]:
    """Check one joint. The answer is an entry of `calc --json`, without its `file`."""
    tables = tables_in(body)
    typed = str(tables.get("code", code))
    if code and typed.lower() != code.lower():
        raise JointError("code", _TWO_CODES.format(typed=typed[:60], asked=code[:60]))
    with absurd_sizes_refused():
        return joint_record(check_joint(tables, code=code or None))
