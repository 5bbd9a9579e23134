"""The manual leaves the JSON keys to --help, which must therefore name them all."""

import re

import pytest
from conftest import ROOT

import eulerank

GRAPH = ROOT / "datasets/example.txt"


def words_under(heading, text):
    return set(re.findall(r"[\w-]+", text.partition(f"\n{heading}:\n")[2].partition("\n\n")[0]))


@pytest.mark.parametrize(
    ("command", "arguments"),
    [
        ("solve", [GRAPH, "--algorithm", "gr-u-r"]),
        ("solve", [ROOT / "examples/wins.csv", "--weighted", "--max-levels", 2]),
        ("cut", [GRAPH]),
        ("draw", [GRAPH]),
        ("analyze levels", [GRAPH, "--known", "known.txt", "--higher", 1, 2, "--each-k"]),
        ("analyze mobility", [GRAPH, "later.txt"]),
        ("analyze directions", [GRAPH]),
        ("analyze directions", [GRAPH, "--pairs", "later.txt"]),
        ("analyze bound", [GRAPH]),
        ("analyze chance", [GRAPH]),
        ("analyze ranks", [GRAPH, "--resamples", 2]),
        ("compare", [ROOT / "results/baseline"] * 2),
        ("trend", [ROOT / "results/baseline", ROOT / "results/reference/large"]),
    ],
)
def test_help_names_every_json_key(command, arguments, program, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "known.txt").write_text("1\n7\n")
    (tmp_path / "later.txt").write_text("1 7\n7 2\n")
    keys = set(program(*command.split(), *arguments, "--json"))
    assert keys
    assert keys <= words_under("JSON keys", program(*command.split(), "--help"))


def test_help_describes_every_generated_kind(program):
    assert set(eulerank.GENERATORS) <= words_under("Kinds", program("generate", "--help"))
