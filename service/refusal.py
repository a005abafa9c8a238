"""A refused request."""

from collections.abc import Mapping

from ..engine.core.errors import InputError
from ..engine.core.text import Text


class Refusal(InputError):
    """With its own HTTP status. Any other InputError is answered with 422."""

    def __init__(self, status: int, text: Text, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(text)
        self.status, self.headers = status, headers
