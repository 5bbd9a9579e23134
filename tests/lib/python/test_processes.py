"""The GIL, Ctrl-C and forks."""

import multiprocessing
import signal
import subprocess
import sys
import threading

import pytest

from eulerank import decompose, generate

# BF-U would take days on it. The thread can only print if the solve has released the GIL.
ENDLESS = """
import threading, eulerank
graph = eulerank.generate("social", 1_000_000)
threading.Timer(0.5, print, ["solving"]).start()
try:
    eulerank.decompose(graph, algorithm="bf-u")
except KeyboardInterrupt:
    print(eulerank.decompose([(1, 2), (2, 1)]).agony)
"""


def test_other_threads_run_and_ctrl_c_stops_a_solve():
    def take_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [sys.executable, "-u", "-c", ENDLESS]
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


def solved(seed):
    return decompose(generate("social", 200_000, seed=seed), threads=2)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_works_after_a_fork_in_the_middle_of_a_solve():
    expected = [solved(seed).agony_rank for seed in range(4)]
    finished = threading.Event()

    def keep_solving():
        while not finished.is_set():
            solved(9)

    busy = threading.Thread(target=keep_solving)
    busy.start()
    try:
        with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as pool:
            found = pool.map_async(solved, range(4), 1).get(120)
    finally:
        finished.set()
        busy.join()
    assert [one.agony_rank for one in found] == expected
