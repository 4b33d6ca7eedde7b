"""The limits of this process."""

from typing import SupportsIndex

from . import _core
from ._errors import integer, text


def limits() -> dict[str, int]:
    """Each limit that can be raised, with its present value."""
    return dict(_core.limits_in_force())


def set_limit(name: str, most: SupportsIndex | float) -> None:
    """Sets one of `limits()` for this process. The workers of an executor follow when it is raised.

    >>> set_limit("CANDIDATES", 10**13)
    """
    whole = int(most) if isinstance(most, float) and most.is_integer() else most
    _core.set_limit(text("The name", name), integer(name, whole, 0, 2**63))
