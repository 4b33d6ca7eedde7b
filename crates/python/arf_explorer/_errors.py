"""The one exception, and the checks of arguments that raise it."""

import operator
import reprlib
from typing import SupportsIndex


class Error(ValueError):
    """A refusal. Its message may be reworded in a later release, and its code stays."""

    __module__ = "arf_explorer"

    code: str
    """As in the module: "limit", "infinite", "bad-argument", "unreadable", "not-semigroup" and so on."""
    limit: str | None = None
    """The name of the limit, when the code is "limit"."""
    expression: str | None = None
    """The text of an expression that has a mistake."""
    position: tuple[int, int] | None = None
    """Where in it the mistake starts and ends, as for a slice."""
    suggestion: str | None = None
    """The name that was probably meant there."""

    def __init__(self, message: str, code: str = "bad-argument") -> None:
        super().__init__(message)
        self.code = code


def malformed(name: str, expected: str, value: object) -> Error:
    return Error(f"{name} must be {expected}, but it is {reprlib.repr(value)}.")


def integer(name: str, value: object, least: int | None = None, most: int | None = None) -> int:
    """Takes anything with `__index__`, as the integers of Sage and NumPy have."""
    try:
        if isinstance(value, bool) or not isinstance(value, SupportsIndex):
            raise TypeError
        number = operator.index(value)
    except TypeError:
        raise malformed(name, "an integer", value) from None
    if least is not None and number < least:
        raise malformed(name, f"at least {least}", number)
    if most is not None and number > most:
        raise malformed(name, f"at most {most:,}", number)
    return number


def text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise malformed(name, "a string", value)
    return value
