"""The errors that mean "the input was refused". Anything else is a bug."""

from .text import Text, verbatim


class InputError(Exception):
    """A file or value cannot be used. The message names the file, the place and the fix."""

    @property
    def text(self) -> Text:
        """The message in both languages. `str(error)` is the English one."""
        return self.args[0] if self.args and isinstance(self.args[0], Text) else verbatim(str(self))


class JointError(InputError, ValueError):
    """A joint that cannot exist. `key` is the offending joint-file key, such as `angle.gauge_beam`."""

    def __init__(self, key: str, problem: Text) -> None:
        super().__init__(Text("{key}: {problem}", "{key}: {problem}").format(key=key, problem=problem))
        self.key = key
        self.problem = problem
