"""The errors that mean "the input was refused". Anything else is a bug."""

from .text import Text, verbatim


def located(place: object, problem: Text) -> Text:
    """A problem after its place: a file, a key, or a Text."""
    return Text("{place}: {problem}", "{place}: {problem}").format(place=place, problem=problem)


class InputError(Exception):
    """A file or value cannot be used. The message names the file, the place and the fix."""

    @property
    def text(self) -> Text:
        """The message in both languages. `str(error)` is the English one."""
        return self.args[0] if self.args and isinstance(self.args[0], Text) else verbatim(str(self))


class JointError(InputError, ValueError):
    """A joint that cannot exist. `key` is the offending joint-file key, such as `angle.gauge_beam`."""

    def __init__(self, key: str, problem: Text) -> None:
        super().__init__(located(key, problem))
        self.key = key
        self.problem = problem

    def __reduce__(self) -> tuple[type["JointError"], tuple[str, Text]]:
        return type(self), (self.key, self.problem)
