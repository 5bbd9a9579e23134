"""What the program, Python and records say of small graphs stays as it was released.

EULERANK_RENEW=1 rewrites tests/data/answers.txt, after a change that is meant to move it.
"""

import json
import os
import re
import shutil
import subprocess
import warnings
from pathlib import Path

import pytest
from conftest import PROGRAM, ROOT

import eulerank

FILES = {
    "decimals.txt": "a b 2.5\nb c 0.25\nc a 1.5\nc d 3\nd d 1\nd a 0\n",
    "counts.txt": "a b 10\nb c 1\nc a 6\nc d 3\nd b 2\n",
    "timed.txt": "a b 1\nb c 1\nc d 2\nd e 2\ne f 3\nf a 4\nd b 4\nf g 5\nc a 5\ne b 5\n",
    "early.txt": "a b\nb c\nc d\nd e\ne f\n",
    "late.txt": "a b\nb c\nc d\nd e\ne f\nf a\nd b\nf g\nc a\ne b\n",
    "gap.txt": "0 2\n0 3\n1 0\n1 2\n2 3\n3 1\n",
    "known.txt": "1\n7\n99\n",
    "pairs.txt": "1 2\n7 3\n1 99\n",
    "keep.txt": "b c\n",
    "run.yaml": """experiments:
  - {datasets: [example.txt], algorithms: [pd-u, ds-u, gr-u-r, greedy-d]}
  - {datasets: [gap.txt, late.txt], analyses: [bound, levels]}
  - {datasets: [{name: s, generate: social, edges: 300}], analyses: directions}
  - datasets: [{file: decimals.txt, weighted: true}]
    algorithms: pd-u
    analyses: levels
    max_levels: [none, 2]
  - {datasets: [{file: timed.txt, cutoffs: [3, 5]}], analyses: mobility}
""",
}

INPUTS = {
    "example.txt": {},
    "example.txt --max-levels 2": {"max_levels": 2},
    "counts.txt --weighted": {"weight": True},
    "games.csv --winner winner": {"winner": "winner"},
}

COMMANDS = [
    *(
        f"{command} {graph}"
        for command in (
            "solve",
            "analyze levels --top 2",
            "analyze chance --shuffles 20",
            "analyze ranks --resamples 10",
        )
        for graph in INPUTS
    ),
    "solve decimals.txt --weighted",
    "solve example.txt --algorithm gr-u-r",
    "solve example.txt --algorithm greedy-d",
    "solve example.txt --algorithm ds-u --whole-graph",
    "analyze levels example.txt --top 0 --known known.txt --higher 1 2 --each-k --seed 3",
    "analyze levels decimals.txt --weighted --top 1 --higher c a --each-k",
    "analyze ranks gap.txt",
    "analyze mobility early.txt late.txt",
    "analyze mobility timed.txt --cutoffs 1 5 --top 1",
    "analyze directions late.txt --training 0.6 --seeds 3",
    "analyze directions example.txt --pairs pairs.txt",
    "analyze bound gap.txt",
    "analyze bound example.txt --greedy greedy-d --exact bf-u",
    "cut example.txt",
    "cut decimals.txt --weighted --keep keep.txt",
    "draw decimals.txt --weighted",
    "draw example.txt --max-levels 2 --boxes",
]


def python_results():
    for graph, options in INPUTS.items():
        found = eulerank.decompose(graph.split()[0], **options)
        yield found, found.agony_rank, sorted(found.stats.items())
        shape = eulerank.levels(found, 2)
        yield shape, shape.columns, shape.top
        for result in eulerank.chance(found, 5), eulerank.ranks(found, 10), eulerank.cut(found):
            yield result, vars(result)
    yield sorted(eulerank.decompose("example.txt", algorithm="gr-u-r").stats.items())
    yield vars(eulerank.mobility("early.txt", "late.txt"))
    yield vars(eulerank.directions("late.txt", 0.6, 3))
    yield eulerank.draw("decimals.txt", weight=True, boxes=True)


def printed(command):
    done = subprocess.run([PROGRAM, *command.split()], capture_output=True, text=True, check=True)
    return f"$ {command}\n{done.stderr * ('--json' not in command)}{done.stdout}"


def records():
    printed("run run.yaml --out run")
    for file in sorted(Path("run/records").glob("*.json")):
        record = json.loads(file.read_text())
        parts = list(record["cell"].values()), sorted(record["seconds"])
        yield json.dumps([*parts, record["counters"], record["series"]])


def steady(text):
    """Without times, pd-u's count of its work, and the last digits of a float."""
    text = re.sub(r"""((_seconds|edges_scanned)["'][:,] ?)[-+.e\d]+""", r"\1_", text)
    text = re.sub(r"(?m)^seconds .*", "seconds", text)
    return re.sub(r"\d\.\d{9,}", lambda number: f"{float(number[0]):.8f}", text)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    for name in "datasets/example.txt", "examples/games.csv":
        shutil.copy(ROOT / name, tmp_path)
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("folder")
def test_answers_are_as_released():
    parts = [printed(command + form) for command in COMMANDS for form in ("", " --json")]
    with warnings.catch_warnings(action="ignore"):
        parts += map(repr, python_results())
    text = steady("\n".join([*parts, *sorted(records())]) + "\n")
    captured = ROOT / "tests/data/answers.txt"
    if os.environ.get("EULERANK_RENEW"):
        captured.write_text(text)
    assert text.splitlines() == captured.read_text().splitlines()
