"""Questions on the workers of an executor, and on a real Dask cluster on loopback."""

import multiprocessing
import os
import signal
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

import arf_explorer as arf

QUESTIONS = [
    lambda **how: arf.count(genus=(0, 100), where="plane", **how),
    lambda **how: arf.count_by("genus", genus=(0, 1100), **how),
    lambda **how: arf.count_by("m", among="all", genus=(0, 26), **how),
    lambda **how: arf.count_by("arf", among=["3,5,7", "5,7"], **how),
    lambda **how: arf.test("wilf != 600", genus=(0, 110), **how),
    lambda **how: arf.test("2g >= c", multiplicity=(1, 8), **how),
    lambda **how: arf.table("sequence,wilf", genus=(0, 45), sort="-wilf", **how),
    lambda **how: arf.table(genus=(0, 60), where="plane", limit=500, **how),
]


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": "127.0.0.1:0"}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=3, threads_per_worker=1, scheduler_kwargs=scheduler, **options) as cluster,
        Client(cluster) as client,
    ):
        yield client


@pytest.fixture(scope="module")
def processes():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        yield executor


@pytest.mark.parametrize("ask", QUESTIONS)
def test_every_executor_gives_the_same_answer(ask, processes, client):
    with ThreadPoolExecutor(2) as threads:
        answers = [ask(executor=executor) for executor in [threads, processes, client.get_executor()]]
    assert answers == [ask()] * 3


def test_a_workers_refusal_keeps_its_code(processes, client):
    for executor in [processes, client.get_executor()]:
        with pytest.raises(arf.Error, match="overflows") as raised:
            arf.count_by("2^wilf", genus=(0, 90), executor=executor)
        assert raised.value.code == "overflow"


def test_workers_follow_a_raised_limit(processes):
    usual = arf.limits()["BEYOND_GENUS"]
    arf.set_limit("BEYOND_GENUS", usual + 1)
    try:
        assert arf.count(among="all", multiplicity=2, genus=usual + 1, executor=processes) == 1
    finally:
        arf.set_limit("BEYOND_GENUS", usual)


@pytest.mark.skipif(os.name != "posix", reason="It sends a signal.")
def test_a_dask_worker_is_killed_on_the_way(client):
    selection = {"genus": (0, 220)}
    workers = client.run(os.getpid)
    assert len(set(workers.values())) == 3
    with ThreadPoolExecutor(1) as background:
        answer = background.submit(arf.count_by, "wilf mod 5", executor=client.get_executor(), **selection)
        victim, before = next(iter(workers)), None
        while not answer.done():
            done, waiting = client.run(
                lambda dask_worker: (dask_worker.state.executed_count, len(dask_worker.state.executing)),
                workers=[victim],
            )[victim]
            before = done if before is None else before
            if done > before and waiting > 0:
                break
            time.sleep(0.01)
        assert not answer.done()
        os.kill(workers[victim], signal.SIGKILL)
        counts = answer.result()
    assert counts == arf.count_by("wilf mod 5", **selection)
    assert sum(counts.values()) == arf.count(**selection)
    assert victim not in client.scheduler_info()["workers"]
