"""Questions about many semigroups."""

from __future__ import annotations

import html
import json
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex

from . import _core
from ._errors import Error, integer, text
from ._selection import Selection, selection_of
from ._semigroup import Semigroup, wrapped

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from typing_extensions import Unpack

# A sorted list is found in rounds, each of which is a search for so many times more of its first members.
FIRST_ROUND, ROUND_FACTOR = 100, 30


def perform(job: bytes) -> list[bytes]:
    """What a worker runs. Any executor can send a plain function by its name."""
    return _core.perform(job)


def performed(run: _core.Run, threads: SupportsIndex | None, executor: Executor | None) -> _core.Run:
    if executor is None:
        run.perform(None if threads is None else integer("threads", threads, 1, 4096))
        return run
    if threads is not None or not hasattr(executor, "submit"):
        raise Error("executor must be a concurrent.futures.Executor, and then takes the place of threads.")
    futures = deque[Any]()
    try:
        futures.extend(executor.submit(perform, run.packed(job)) for job in range(run.jobs))
        while futures and all(run.add(piece) for piece in futures[0].result()):
            futures.popleft()
    finally:
        for future in futures:
            future.cancel()
    return run


def count(
    *, threads: SupportsIndex | None = None, executor: Executor | None = None, **selection: Unpack[Selection]
) -> int:
    """The number of semigroups in a `Selection`.

    >>> count(genus=100), count(among="all", frobenius=35)
    (40412, 292081)

    This and the other questions use every core, or so many `threads`, or the workers of any
    `concurrent.futures.Executor`. The answer is the same with each.
    """
    return performed(selection_of(selection).count([]), threads, executor).total()


def count_by(
    expression: str,
    second: str | None = None,
    /,
    *,
    threads: SupportsIndex | None = None,
    executor: Executor | None = None,
    **selection: Unpack[Selection],
) -> dict[Any, int]:
    """The count for each value of an expression, ascending, or for each pair of values of two.

    >>> count_by("genus", genus=(0, 5))
    {0: 1, 1: 1, 2: 2, 3: 3, 4: 4, 5: 6}

    One expression also has the count 0 for each value between, up to a million of them. A semigroup at
    which an expression has no value is not counted.
    """
    by = [text("The expression", own) for own in ([expression] if second is None else [expression, second])]
    rows, are_conditions = performed(selection_of(selection).count(by), threads, executor).rows()
    counts = {}
    for values, number in rows:
        key = tuple(
            bool(value) if is_truth else value for value, is_truth in zip(values, are_conditions, strict=True)
        )
        counts[key[0] if second is None else key] = number
    return counts


class Members(Iterator[Semigroup]):
    """Unlike a generator, it can go on after Ctrl-C."""

    def __init__(self, selection: _core.Selection) -> None:
        self.members = _core.Members(selection)
        self.selection = selection
        self.sorted: deque[_core.Semigroup] = deque()
        self.found, self.limit = 0, 0

    def __next__(self) -> Semigroup:
        own = self.next_in_order() if self.selection.is_sorted else self.members.next()
        if own is None:
            raise StopIteration
        return wrapped(own)

    def next_in_order(self) -> _core.Semigroup | None:
        if not self.sorted and self.found == self.limit:
            limit = max(FIRST_ROUND, ROUND_FACTOR * self.limit)
            more = performed(self.selection.rows(["elements"], limit), None, None).semigroups(self.found)
            self.sorted, self.found, self.limit = deque(more), self.found + len(more), limit
        return self.sorted.popleft() if self.sorted else None


def semigroups(*, limit: SupportsIndex | None = None, **selection: Unpack[Selection]) -> Iterator[Semigroup]:
    """The semigroups of a `Selection`, each found only shortly before it is asked for.

    >>> next(semigroups(genus=1000)).generators
    [2, 2001]

    Without `sort`, they ascend lexicographically by their elements. `limit` keeps only so many.
    """
    members = Members(selection_of(selection))
    return members if limit is None else islice(members, integer("limit", limit, 0, sys.maxsize))


def table(
    columns: str | Iterable[str] | None = None,
    *,
    limit: SupportsIndex | None = None,
    threads: SupportsIndex | None = None,
    executor: Executor | None = None,
    **selection: Unpack[Selection],
) -> dict[str, list[Any]]:
    """The values of some columns for a `Selection`, as `pandas.DataFrame` takes them.

    >>> table(["sequence", "wilf", "c - g"], genus=3)
    {'sequence': [[2, 2, 2, 1], [3, 2, 1], [4, 1]], 'wilf': [0, 1, 0], 'c - g': [3, 2, 1]}

    A column is an invariant, an expression, or one of the lists generators, elements, sequence,
    characters, gaps and kunz. A fraction is a float. `limit` keeps only so many first rows.
    """
    own = selection_of(selection)
    names = own.split(columns) if isinstance(columns, str) else columns
    names = own.usual_columns() if names is None else [text("Each column", name) for name in names]
    run = own.rows(names, None if limit is None else integer("limit", limit, 0, 2**63))
    # Two names of one invariant have the same key in a line, so the values go by their places.
    decode = json.JSONDecoder(object_pairs_hook=list).decode
    values: list[list[Any]] = [[] for _ in names]
    for line in performed(run, threads, executor).lines().splitlines():
        for column, (_, value) in zip(values, decode(line.decode()), strict=True):
            column.append(value)
    return dict(zip(names, values, strict=True))


@dataclass(frozen=True, repr=False)
class Verdict:
    """What has become of a claim. It is true just when the claim holds."""

    __module__ = "arf_explorer"

    verdict: Literal["true", "false", "undecided"]
    summary: str
    """The verdict in a few sentences."""
    generators: list[int] | None
    """Those of the counterexample."""
    link: str | None
    """The page of the counterexample."""
    holding: int | None
    """At how many semigroups it is true. A claim that was decided for every genus has no counts."""
    failing: int | None
    valueless: int | None

    @property
    def counterexample(self) -> Semigroup | None:
        """The first of least genus. One that is past the limits raises an Error, and still has `generators`."""
        return None if self.generators is None else Semigroup(self.generators)

    def __bool__(self) -> bool:
        return self.verdict == "true"

    def __repr__(self) -> str:
        return "\n".join(filter(None, [self.summary, self.link]))

    def _repr_html_(self) -> str:
        link = f' <a href="{html.escape(self.link)}" target="_blank">Open its page.</a>' if self.link else ""
        return f"<p>{html.escape(self.summary)}{link}</p>"


def test(
    claim: str,
    *,
    threads: SupportsIndex | None = None,
    executor: Executor | None = None,
    **selection: Unpack[Selection],
) -> Verdict:
    """Tests a claim on each semigroup of a `Selection`.

    >>> test("saturated implies inductive", genus=(0, 20)).counterexample
    Semigroup(3, 5, 7)

    Among Arf semigroups, with a bound on the multiplicity and none on the genus, it is decided for every genus.

    >>> bool(test("2g >= c", multiplicity=(1, 12)))
    True
    """
    run = performed(selection_of(selection).test(text("The claim", claim)), threads, executor)
    verdict, summary, link, outcome = json.loads(run.outcome())
    least = outcome["counterexample"]
    return Verdict(verdict, summary, least and least["generators"], link, *(outcome["counts"] or [None] * 3))


# Otherwise pytest takes it for a test wherever it is imported.
test.__test__ = False  # type: ignore[attr-defined]


@dataclass(frozen=True)
class Form:
    """Arf semigroups of one multiplicity, one for each choice of parameters among 0, 1, 2, ….

    Each value is a constant, and then a coefficient for each parameter.
    """

    __module__ = "arf_explorer"

    generators: list[list[int]]
    conductor: list[int]
    genus: list[int]


def forms(of: SupportsIndex | None = None, /, **selection: Unpack[Selection]) -> list[Form]:
    """Disjoint forms that give all Arf semigroups of a multiplicity, or those of a `Selection`.

    >>> forms(2)
    [Form(generators=[[2, 0], [3, 2]], conductor=[2, 2], genus=[1, 1])]
    """
    if of is not None and selection.get("multiplicity") is not None:
        raise Error("The multiplicity is given twice.")
    keywords = selection if of is None else {**selection, "multiplicity": of}
    return [Form(**form) for form in json.loads(selection_of(keywords).forms())]
