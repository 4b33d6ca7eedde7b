"""What `arf` does only on a terminal. Python has one to offer, and Node has none."""

import os
import signal
import subprocess

import pytest

pty = pytest.importorskip("pty")


def on_screen(words, stream, until):
    """What a terminal gets of one stream, up to some text."""
    ours, theirs = pty.openpty()
    streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, stream: theirs}
    with subprocess.Popen([os.environ["ARF"], *words], env={**os.environ, "TERM": "xterm"}, **streams) as run:
        os.close(theirs)
        seen = b""
        try:
            while until.encode() not in seen:
                seen += os.read(ours, 4096) or pytest.fail(f"It ended after {seen!r}.")
        finally:
            run.send_signal(signal.SIGKILL)
            os.close(ours)
    return seen.decode(errors="replace").replace("\r\n", "\n")


def test_a_list_is_an_aligned_table():
    seen = on_screen(["list", "--genus=2", "--columns=generators,wilf"], "stdout", "5⟩      0\r\n")
    assert seen == "generators  wilf\n⟨2, 5⟩         0\n⟨3, 4, 5⟩      0\n"


def test_the_first_rows_of_a_long_search_come_before_its_end():
    where = (
        "--where=m + (wilf * weight mod 7) * (wilf mod 7 - 1)^2 / 9 = 2 and g < 2 or wilf mod 7 = 9 + weight"
    )
    assert "⟨2, 3⟩" in on_screen(["list", "--genus=0..500", where], "stdout", "⟨2, 3⟩")


def test_a_long_run_shows_its_progress_and_the_time_left():
    assert "%" in on_screen(["count", "--genus=0..500", "--by=plane"], "stderr", " left")
