"""The GIL, Ctrl-C, exits and forks."""

import multiprocessing
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager

import pytest

from eulerank import decompose, generate

# Each call would take days on it. The thread can only print if the solve has released the GIL.
ENDLESS = """
import threading, eulerank
graph = eulerank.generate("social", 1_000_000)
threading.Timer(0.5, print, ["solving"]).start()
try:
    eulerank.%s
except KeyboardInterrupt:
    print(eulerank.decompose([(1, 2), (2, 1)]).agony)
"""


@pytest.mark.parametrize("call", ['decompose(graph, algorithm="bf-u")', "chance(graph, 1_000_000)"])
def test_other_threads_run_and_ctrl_c_stops_a_solve(call):
    def take_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [sys.executable, "-u", "-c", ENDLESS % call]
    with subprocess.Popen(command, stdout=subprocess.PIPE, preexec_fn=take_ctrl_c) as child:
        watchdog = threading.Timer(60, child.kill)
        watchdog.start()
        first = child.stdout.readline()
        child.send_signal(signal.SIGINT)
        rest = child.stdout.read()
        watchdog.cancel()
    assert (first, rest, child.returncode) == (b"solving\n", b"2\n", 0)


def test_python_can_exit_while_a_daemon_thread_solves():
    script = """
import threading, time, eulerank
arguments = eulerank.generate("social", 1_000_000), None, None, "bf-u"
threading.Thread(target=eulerank.decompose, args=arguments, daemon=True).start()
time.sleep(0.5)"""
    subprocess.run([sys.executable, "-c", script], check=True, timeout=60)


# The sleep in __del__ comes during shutdown, so the calls under way return or call back within it.
CALLS_AT_EXIT = """
import sys, threading, time, eulerank
class SlowShutdown:
    def __del__(self, sleep=time.sleep):
        sleep(0.1)
sys.slow = SlowShutdown()
class Name:
    def __str__(self):
        time.sleep(0.01)
        return "name"
    __repr__ = __str__
graph = eulerank.generate("social", 2000)
a, b = Name(), Name()
cycle = [(a, b), (b, a)]
def keep_calling():
    while True:
        try:
            eulerank.%s
        except ValueError as error:
            assert "cycle" in str(error)
threads = [threading.Thread(target=keep_calling, daemon=True) for _ in range(3)]
for thread in threads:
    thread.start()
time.sleep(0.2)
assert all(thread.is_alive() for thread in threads)
"""


@pytest.mark.parametrize(
    "call",
    [
        "decompose(graph)",
        "decompose('datasets/example.txt')",
        "chance(graph, 1_000_000)",
        "chance(graph, 1_000_000, progress=lambda done: time.sleep(0.01))",
        "cut(cycle, keep=cycle)",
        "draw(cycle)",
    ],
)
def test_python_can_exit_as_a_daemon_threads_call_returns_or_calls_back(root, call):
    command = [sys.executable, "-c", CALLS_AT_EXIT % call]
    ended = subprocess.run(command, cwd=root, capture_output=True, timeout=60, check=False)
    assert (ended.returncode, ended.stderr) == (0, b"")


def solved(seed, edges=200_000):
    return decompose(generate("social", edges, seed=seed), threads=2)


def solve_in_child(expected):
    assert solved(1, 20_000).agony_rank == expected


@contextmanager
def solving_meanwhile(edges):
    finished = threading.Event()

    def keep_solving():
        while not finished.is_set():
            solved(9, edges)

    busy = threading.Thread(target=keep_solving)
    busy.start()
    try:
        yield
    finally:
        finished.set()
        busy.join()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_works_after_a_fork_in_the_middle_of_a_solve():
    expected = [solved(seed).agony_rank for seed in range(4)]
    forks = multiprocessing.get_context("fork")
    with solving_meanwhile(200_000), forks.Pool(2, maxtasksperchild=1) as pool:
        found = pool.map_async(solved, range(4), 1).get(120)
    assert [one.agony_rank for one in found] == expected


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_works_after_forks_while_threads_start_and_sleep():
    expected = solved(1, 20_000).agony_rank
    forks = multiprocessing.get_context("fork")
    with solving_meanwhile(20_000):
        for _ in range(100):
            child = forks.Process(target=solve_in_child, args=(expected,), daemon=True)
            child.start()
            child.join(60)
            assert child.exitcode == 0
