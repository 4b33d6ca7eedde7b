"""A selection from keywords."""

import math
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import SupportsIndex, TypeAlias, TypedDict

from . import _core
from ._errors import Error, integer, malformed, text
from ._semigroup import Semigroup, SemigroupLike, read_table

Bound: TypeAlias = SupportsIndex | Sequence[SupportsIndex | float | None] | str | None


class Selection(TypedDict, total=False):
    """The keywords that choose semigroups. Each one that is given must be met, and None is no condition.

    genus, conductor, frobenius, multiplicity
        An integer, a pair (from, to) with both ends included, or a `range`. An end may be None.
    contains
        Numbers that must be elements.
    saturated
        True keeps only the saturated semigroups.
    children
        The number of children in the Arf tree: 0, 1 or 2.
    where
        A condition in the explorer's language, such as "plane and wilf > 0".
    among
        "arf", which is the default, "med", "all", some semigroups to choose from, or the Path of a table.
    sort
        An expression for a list to ascend by, such as "wilf", or "-wilf" to descend.
    link
        A permalink, whose selection the other keywords change.
    """

    genus: Bound
    conductor: Bound
    frobenius: Bound
    multiplicity: Bound
    contains: SupportsIndex | Iterable[SupportsIndex] | str | None
    saturated: bool | None
    children: SupportsIndex | None
    where: str | None
    among: str | os.PathLike[str] | Iterable[SemigroupLike] | None
    sort: str | None
    link: str | None


def bound_in_text(key: str, value: object) -> str:
    if isinstance(value, range) and value.step == 1 and value.start < value.stop:
        return f"{value.start}..{value.stop - 1}"
    if isinstance(value, tuple | list) and len(value) == 2:
        low, high = value
        is_open = high is None or bool(high == math.inf)
        if low is None and is_open:
            return "any"
        return f"{'' if low is None else integer(key, low)}..{'' if is_open else integer(key, high)}"
    # Sage writes a range as [0..9], which is a list.
    if isinstance(value, list) and value:
        numbers = [integer(key, number) for number in value]
        if numbers == list(range(numbers[0], numbers[0] + len(numbers))):
            return f"{numbers[0]}..{numbers[-1]}"
    if isinstance(value, Iterable):
        raise malformed(key, "an integer, a pair (from, to) or a range with step 1 that is not empty", value)
    return str(integer(key, value))


def in_text(key: str, value: object) -> str:
    """As a link has it. The core reads that, and refuses an unknown key."""
    if key in ("genus", "conductor", "frobenius", "multiplicity") and not isinstance(value, str):
        return bound_in_text(key, value)
    if key == "contains" and not isinstance(value, str):
        numbers = value if isinstance(value, Iterable) else [value]
        return ",".join(str(integer("Each number in contains", number, 0)) for number in numbers)
    if key == "children":
        return str(integer(key, value))
    if key == "saturated" or key not in Selection.__annotations__:
        return str(value)
    return text(key, value)


def rows_of(among: object) -> list[_core.Semigroup]:
    if hasattr(among, "columns") or isinstance(among, Mapping):
        raise Error('among must be one column of a table, as in frame["generators"].')
    if not isinstance(among, Iterable):
        raise malformed("among", '"arf", "med", "all", a list of semigroups or a Path', among)
    rows = []
    for place, row in enumerate(among):
        try:
            rows.append(Semigroup(row)._own)
        except Error as error:
            error.args = (f"among[{place}]: {error}",)
            raise
    return rows


def selection_of(keywords: Mapping[str, object]) -> _core.Selection:
    keys = {key: value for key, value in keywords.items() if value is not None}
    link = text("link", keys.pop("link")) if "link" in keys else None
    among, table = keys.get("among"), None
    if isinstance(among, os.PathLike) or isinstance(among, str) and "\n" in among:
        among = read_table(among)
    if among is not None and not isinstance(among, str):
        table = rows_of(among)
        del keys["among"]
    selection = _core.Selection([(key, in_text(key, value)) for key, value in keys.items()], link, table)
    for note in selection.notes:
        warnings.warn(note, stacklevel=3)
    return selection
