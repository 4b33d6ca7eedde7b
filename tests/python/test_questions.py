"""Questions about many semigroups."""

import csv
import itertools
import math
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections import Counter
from pathlib import Path

import pandas
import pytest

import arf_explorer as arf
from arf_explorer import Semigroup

with open(Path(__file__).parent.parent / "data" / "counts.csv") as file:
    BY_GENUS = {int(row["n"]): int(row["with_genus_n"]) for row in csv.DictReader(file)}


def test_counts_are_those_of_a_plain_walk():
    assert arf.count_by("genus", genus=(0, 250)) == BY_GENUS
    assert sum(arf.count_by("wilf", genus=120, threads=3).values()) == BY_GENUS[120]
    to_nine = sum(BY_GENUS[genus] for genus in range(10))
    for bound in [(0, 9), [None, 9], range(10), list(range(10)), "0..9"]:
        assert arf.count(genus=bound, where=None) == to_nine
    assert (
        arf.count(genus=(3, math.inf), conductor=(None, 5))
        == arf.count(genus=(3, None), conductor=range(6))
        == 3
    )
    assert arf.count(link="https://example.org/#genus=9&where=plane", genus=(0, 30)) == 1037


@pytest.mark.parametrize(
    "selection",
    [
        {"genus": (0, 55)},
        {"genus": 75},
        {"genus": (0, 60), "where": "wilf mod 3 = 0", "contains": [20]},
        {"among": "all", "genus": (0, 17)},
        {"among": "med", "frobenius": 33, "sort": "-type"},
        {"genus": (0, 52), "sort": "c / g"},
        {"genus": 3, "multiplicity": 9},
    ],
)
def test_iteration_agrees_with_tables_counts_and_tests(selection):
    members = list(arf.semigroups(**selection))
    assert len(members) == len(set(members)) == arf.count(**selection)
    assert arf.table("generators, wilf", **selection) == {
        "generators": [s.generators for s in members],
        "wilf": [s.wilf for s in members],
    }
    assert arf.count_by("depth", "acute", **selection) == Counter((s.depth, s.acute) for s in members)
    failing = [s for s in members if s.wilf % 7 == 5]
    verdict = arf.test("wilf mod 7 != 5", **selection)
    assert (bool(verdict), verdict.failing) == (not failing, len(failing))
    assert verdict.counterexample == min(failing, key=lambda s: (s.genus, s.small_elements), default=None)


def test_iteration_is_lazy():
    """Any of these would be far too long to keep."""
    assert [s.multiplicity for s in arf.semigroups(genus=1400, limit=3)] == [2, 3, 4]
    assert next(arf.semigroups(among="all", genus=(0, 70), where="genus = 69 and acute")).generators == [
        2,
        139,
    ]
    assert next(arf.semigroups(genus=(0, 280), sort="-wilf")).genus == 280


def test_a_table_goes_into_pandas_and_back():
    frame = pandas.DataFrame(arf.table(["generators", "g", "genus", "ratio", "plane", "c/2"], genus=(0, 9)))
    assert frame.groupby("genus").size().to_dict() == {genus: BY_GENUS[genus] for genus in range(10)}
    assert (frame["g"].dtype, frame["plane"].dtype, frame["ratio"].isna().sum()) == ("int64", "bool", 1)
    chosen = frame[frame["plane"]]["generators"]
    assert [s.generators for s in arf.semigroups(among=chosen)] == list(chosen)
    assert list(arf.table(genus=9, limit=0)) == [
        "generators",
        "sequence",
        "multiplicity",
        "genus",
        "conductor",
    ]
    rows = [Semigroup(5, 7), "3, 4", [5, 7]] * 9000
    assert [s.genus for s in arf.semigroups(among=rows)] == [12, 3, 12] * 9000
    script = "import sys, arf_explorer; arf_explorer.table(genus=3); sys.exit('pandas' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_claim_is_decided_for_every_genus():
    verdict = arf.test("10g <= 9c + 25", multiplicity=12)
    assert (verdict.verdict, verdict.counterexample.genus, verdict.holding) == ("false", 143, None)
    assert verdict.link == verdict.counterexample.link
    far = arf.test("g <= 1000000", multiplicity=2)
    assert far.generators == [2, 2000003]
    with pytest.raises(arf.Error, match="too large"):
        _ = far.counterexample


def test_forms_give_each_semigroup_once():
    def members(form):
        for values in itertools.product(range(16), repeat=len(form.genus) - 1):
            if sum(a * b for a, b in zip(form.genus, (1, *values), strict=True)) <= 15:
                yield Semigroup(
                    [sum(a * b for a, b in zip(own, (1, *values), strict=True)) for own in form.generators]
                )

    for where in [None, "genus is odd"]:
        found = Counter(s for form in arf.forms(6, where=where) for s in members(form))
        assert found == Counter(arf.semigroups(multiplicity=6, genus=(0, 15), where=where))


@pytest.mark.parametrize(
    ("call", "code", "words"),
    [
        (lambda: arf.count(), "infinite", "infinite"),
        (lambda: arf.semigroups(multiplicity=3), "infinite", "infinite"),
        (lambda: arf.count(genus=9000), "limit", 'set_limit("LEVEL_GENUS", 10000)'),
        (lambda: arf.count(gnus=3), "bad-argument", "“gnus” is an unknown key"),
        (lambda: arf.count(genus=2.5), "bad-argument", "genus must be an integer"),
        (lambda: arf.count(genus=True), "bad-argument", "genus must be an integer"),
        (lambda: arf.count(genus=[1, 2, 4]), "bad-argument", "a pair"),
        (lambda: arf.count(genus=range(0, 9, 2)), "bad-argument", "step 1"),
        (lambda: arf.count(genus=3, where=len), "bad-argument", "where must be a string"),
        (lambda: arf.count(genus=3, threads=0), "bad-argument", "at least 1"),
        (lambda: arf.count(among=pandas.DataFrame({"2,3": [1]})), "bad-argument", "one column"),
        (lambda: arf.count_by("2^wilf", genus=40), "overflow", "overflows"),
        (lambda: Semigroup(4, 6), "not-semigroup", "gcd is 2"),
        (lambda: Semigroup([0, 3, 5]), "bad-argument", "may be small elements"),
        (lambda: arf.count(among=[[3, 5], [4, 6]]), "not-semigroup", "among[1]: The gcd is 2"),
        (lambda: arf.count(among=Semigroup(3, 5)), "bad-argument", "a list of semigroups"),
        (lambda: arf.set_limit("CANDIDATES", 1e3), "bad-argument", "must be from 1,000,000,000"),
        (lambda: Semigroup(), "not-semigroup", "positive generator"),
        (lambda: Semigroup(3, -5), "bad-argument", "at least 0"),
        (lambda: Semigroup(10**5, 10**5 + 1), "limit", "multiplicity"),
        (lambda: Semigroup("<3, 5"), "unreadable", "never closed"),
    ],
)
def test_errors_have_the_modules_codes(call, code, words):
    with pytest.raises(arf.Error) as raised:
        call()
    assert raised.value.code == code and words in str(raised.value)


def test_a_mistake_has_its_place_and_survives_pickling():
    with pytest.raises(arf.Error) as raised:
        arf.count(genus=3, where="𝑔 > 1 and gnus > 2")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.code, error.expression[slice(*error.position)], error.suggestion) == (
        "unreadable",
        "gnus",
        "genus",
    )


LONG_CALLS = [
    lambda: arf.count(genus=(0, 600), where="wilf mod 7 = 3"),
    lambda: arf.count_by("genus", genus=(0, 5000)),
    lambda: arf.test("wilf >= 0", among="all", genus=(0, 48)),
    lambda: arf.table("genus", genus=(0, 600), where="wilf * weight mod 7 = 3 and wilf mod 7 = 0"),
    lambda: next(arf.semigroups(genus=(0, 600), where="wilf * weight mod 7 = 3 and wilf mod 7 = 0")),
]


@pytest.mark.skipif(os.name != "posix", reason="It sends a signal.")
@pytest.mark.parametrize("call", LONG_CALLS)
def test_a_long_call_releases_the_gil_and_obeys_ctrl_c(call):
    """The timer's thread can send the signal only if the call has released the GIL."""
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    # Its threads end too, and then this process uses no more of the processor.
    for _ in range(300):
        before = time.process_time()
        time.sleep(0.1)
        if time.process_time() - before < 0.002:
            break
    else:
        pytest.fail("The work has gone on.")
    assert arf.count(genus=10) == BY_GENUS[10]
