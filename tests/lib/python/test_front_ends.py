"""Every question gets the same figures, or the same refusal, from each front end that offers it."""

import json
import random
import re
import subprocess
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pandas
import pytest
from conftest import PROGRAM

import eulerank

CUTOFFS = 60, 120

# The file, and the options by their keys in a config.
INPUTS = {
    "plain": ("edges", {"keep_repeats": False}),
    "weighted": ("edges", {"weight": "wins"}),
    "decimals": ("edges", {"weight": "share"}),
    "capped": ("edges", {"keep_repeats": False, "max_levels": 3}),
    "weighted and capped": ("edges", {"weight": "wins", "max_levels": 2}),
    "games": ("games", {"winner": "winner", "draws": "mutual"}),
    "games without weights": ("games", {"winner": "winner", "draws": "skip", "keep_repeats": True}),
}

# How a refusal is known, whichever way the front end spells its options.
REFUSALS = {
    "weights": "takes no weights",
    "cap": "max[-_]levels",
    "decimals": "these weights have decimals",
    "time": "which column holds the time",
}

RANKINGS = "agony_rank", "rank", "greedy_rank", "random_dag", "contracted", "degree"


class Refused(Exception):
    def __init__(self, message):
        causes = [cause for cause, words in REFUSALS.items() if re.search(words, message)]
        assert causes, message
        super().__init__(causes[0])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    draws = random.Random(1)
    edges, games = [], []
    for time in range(1, CUTOFFS[1] + 1):
        low, high = (f"p{v:02}" for v in sorted(draws.sample(range(25), 2)))
        pair = (high, low) if draws.random() < 0.25 else (low, high)
        edges.append((*pair, time, draws.randint(1, 9), draws.randint(1, 99) / 100))
        games.append((*pair, time, draws.choice([high, high, high, low, "draw"])))
    tables = {
        "edges": pandas.DataFrame(edges, columns=["source", "target", "time", "wins", "share"]),
        "games": pandas.DataFrame(games, columns=["white", "black", "time", "winner"]),
    }
    for name, table in tables.items():
        table.to_csv(tmp_path / f"{name}.csv", index=False)
        table[table.time <= CUTOFFS[0]].to_csv(tmp_path / f"early-{name}.csv", index=False)
    tables["edges"][:10].to_csv(tmp_path / "ignored.tsv", sep="\t", index=False)
    monkeypatch.chdir(tmp_path)


def run(*words):
    done = subprocess.run([PROGRAM, *map(str, words)], capture_output=True, text=True)
    if done.returncode != 0:
        raise Refused(" ".join(done.stderr.split()))
    return done.stdout


def from_program(case, file, options):
    flags = []
    for key, value in options.items():
        flag = "--" + key.replace("_", "-")
        flags += [flag] * value if isinstance(value, bool) else [flag, value]
    return json.loads(run(*case.command.split(), f"{file}.csv", *flags, "--json"))


def from_python(case, file, options, read):
    graphs = [read(f"early-{file}.csv")] * case.takes_two + [read(f"{file}.csv")]
    reading = {"weight": False} | options
    cap = {"max_levels": reading.pop("max_levels")} if "max_levels" in options else {}
    try:
        return case.python(*(eulerank.load(graph, **reading) for graph in graphs), **cap)
    except (TypeError, ValueError) as error:
        raise Refused(str(error)) from error


def from_config(case, file, options):
    dataset = {"file": f"{file}.csv", "cutoffs": CUTOFFS} | options
    config = {"max_levels": dataset.pop("max_levels", "none"), "datasets": [dataset]} | case.config
    Path("run.yaml").write_text(json.dumps(config))
    run("run", "run.yaml", "--out", "run", "--no-report")
    (record,) = (json.loads(file.read_text()) for file in Path("run/records").glob("*.json"))
    return record["counters"] | record["series"]


def columns_of(rows):
    return {key: [row[key] for row in rows] for key in rows[0]}


def as_recorded(printed):
    """The program's JSON under the names that a record has."""
    flat = dict(printed)
    for name in printed.keys() & RANKINGS:
        group = printed[name]
        flat |= {f"{name}.{key}": value for key, value in group.items()}
        flat[f"{name}.matrix"] = sum(group.get("matrix", []), [])
        for key, column in columns_of(group.get("levels", [{}])).items():
            flat[f"{name}.{key.removeprefix('mean_')}"] = column
    return flat


def bound_as_recorded(printed):
    """A record has a series by k, and a counter of the same name."""
    by_k = {row["k"]: row for row in printed["k_cycles"]}
    return printed | {
        key: [by_k.get(k, {key: 0})[key] for k in range(1, 11)]
        for key in ("cycles", "violations", "positive", "negative")
    }


# Each of these gives Python's result in the form of the program's JSON, or of a part of it.


def solve(graph, **cap):
    found = eulerank.decompose(graph, **cap)
    counters = {name: value for name, value in found.stats.items() if "seconds" not in name}
    levels = max(found.agony_rank.values()) + 1
    return counters | {"agony": found.agony, "score": found.score, "agony_levels": levels}


def levels(graph, **cap):
    asked = {"known": ["p24", "p01", "nobody"], "higher": ("p24", "p00"), "each_k": True}
    return eulerank.levels(graph, controls=True, **asked, **cap).figures


def chance(graph, **cap):
    found = eulerank.chance(graph, 20, seed=7, **cap)
    return {name: value for name, value in vars(found).items() if name != "columns"}


def ranks(graph, **cap):
    return {"ranks": eulerank.ranks(graph, 20, **cap).to_frame().to_dict("records")}


def mobility(before, after, **cap):
    found = eulerank.mobility(before, after, **cap)
    moves = found.to_frame().set_axis(["vertex", "from", "to"], axis=1).to_dict("records")
    group = {"matrix": found.matrix, "moved": found.moved}
    group |= {"risers": moves[:2], "fallers": moves[:-3:-1]}
    return {"matched": found.matched, "agony_rank": group}


def directions(graph, **cap):
    found = eulerank.directions(graph, seeds=1, **cap)
    table = found.to_frame().set_index("predictor").to_dict("index")
    groups = {name: row | {"accuracy_by_seed": [row["accuracy"]]} for name, row in table.items()}
    return groups | {"training_edges": found.training_edges, "test_edges": found.test_edges}


def cut(graph, **options):
    found = eulerank.cut(graph, **options)
    figures = {"cut_weight": found.weight, "lower_bound": found.lower_bound}
    figures |= {name: getattr(found, name) for name in ("cycles", "self_loops", "acyclic")}
    return figures | {"minimum": found.minimum, "cut": found.to_frame().to_dict("records")}


def draw(graph, **cap):
    return {"dot": eulerank.draw(graph, **cap)}


@dataclass
class Case:
    command: str
    python: object = None
    config: dict | None = None
    recorded: object = as_recorded
    takes_two: bool = False
    refuses: tuple = ()


CASES = {
    "solve": Case("solve", solve, {"algorithms": "pd-u"}),
    "levels": Case(
        "analyze levels --known known.txt --higher p24 p00 --each-k", levels, {"analyses": "levels"}
    ),
    "chance": Case("analyze chance --shuffles 20 --seed 7", chance),
    "ranks": Case("analyze ranks --resamples 20", ranks, refuses=("decimals",)),
    "mobility": Case(
        "analyze mobility --cutoffs {} {} --top 2".format(*CUTOFFS),
        mobility,
        {"analyses": "mobility"},
        takes_two=True,
    ),
    "directions": Case(
        "analyze directions --seeds 1",
        directions,
        {"analyses": "directions"},
        refuses=("cap", "weights"),
    ),
    "bound": Case(
        "analyze bound", None, {"analyses": "bound"}, bound_as_recorded, refuses=("cap", "weights")
    ),
    "cut": Case("cut", cut, refuses=("cap",)),
    "cut --ignore": Case(
        "cut --ignore ignored.tsv", partial(cut, ignore="ignored.tsv"), refuses=("cap",)
    ),
    "draw": Case("draw", draw),
}


def expected_refusal(case, kind):
    has = {
        "cap": "capped" in kind,
        "weights": kind not in ("plain", "capped", "games without weights"),
        "decimals": kind == "decimals",
    }
    return next((cause for cause in case.refuses if has[cause]), None)


@pytest.mark.usefixtures("folder")
@pytest.mark.filterwarnings("ignore:These edges are not in the graph")
@pytest.mark.parametrize("kind", INPUTS)
@pytest.mark.parametrize("question", CASES)
def test_the_front_ends_agree(question, kind):
    case, given = CASES[question], (CASES[question], *INPUTS[kind])
    Path("known.txt").write_text("p24\np01\nnobody\n")
    in_python = [lambda read=read: from_python(*given, read) for read in (str, pandas.read_csv)]
    others = in_python * bool(case.python) + [lambda: from_config(*given)] * bool(case.config)
    if cause := expected_refusal(case, kind):
        for front_end in (lambda: from_program(*given), *others):
            with pytest.raises(Refused, match=cause):
                front_end()
        return
    printed = from_program(*given)
    for front_end in others:
        figures = front_end()
        expected = printed if front_end in in_python else case.recorded(printed)
        assert figures and figures == {name: expected[name] for name in figures}


def test_no_question_is_left_out():
    analyses = re.findall(
        r"(?m)^  (\w+) ", run("analyze", "--help").lower().partition("subcommands:")[2]
    )
    assert {"solve", *analyses, *eulerank._analyses.__all__} == {name.split()[0] for name in CASES}


@pytest.mark.usefixtures("folder")
def test_a_repeated_row_between_the_cutoffs_is_a_change():
    Path("timed.csv").write_text("a b 1\nb c 2\nc a 2\na b 100\n")
    case = CASES["mobility"]
    assert from_program(case, "timed", {})["matched"] == 3
    assert from_config(case, "timed", {})["matched"] == 3


@pytest.mark.usefixtures("folder")
@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("a b 1 7\nb c 70 8\nc a 90 9\n", {"weight": 3}),
        ("a b 1\nb c 70\nc a 90\n", {"weight": 3}),
        ("x,y,won,round\na,b,1,1\nb,c,0,70\nc,a,1,90\n", {"winner": "won"}),
    ],
)
def test_weights_and_results_are_not_taken_for_times(text, options):
    Path("timed.csv").write_text(text)
    for front_end in from_program, from_config:
        with pytest.raises(Refused, match="time"):
            front_end(CASES["mobility"], "timed", options)


@pytest.mark.usefixtures("folder")
def test_counted_repeats_move_as_weights_do():
    Path("timed.csv").write_text("a b 1\nb c 2\nc a 3\na b 4\nb c 5\n" + "c a 100\n" * 3)
    recorded = from_config(CASES["mobility"], "timed", {"count_repeats": True})
    early, late = ([("a", "b", 2), ("b", "c", 2), ("c", "a", count)] for count in (1, 4))
    expected = eulerank.mobility(early, late, weight=True)
    assert recorded["agony_rank.matrix"] == sum(expected.matrix, [])
    assert "greedy_rank.matrix" not in recorded


@pytest.mark.usefixtures("folder")
def test_pairs_are_oriented_by_weights_too():
    Path("pairs.txt").write_text("p00 p24\np24 nobody\n")
    case = Case("analyze directions --pairs pairs.txt")
    ranking = eulerank.decompose("games.csv", **INPUTS["games"][1]).agony_rank
    assert ranking["p00"] < ranking["p24"]
    printed = from_program(case, *INPUTS["games"])["pairs"]
    assert [pair["agony_rank"] for pair in printed] == ["forward", "unknown"]
    assert "greedy_rank" not in printed[0]


@pytest.mark.usefixtures("folder")
def test_each_front_end_spells_an_option_its_own_way_and_leaves_names_alone():
    Path("gap.txt").write_text("from,to\n--reverse,b\n--reverse,\n")
    Path("run.yaml").write_text("datasets: [gap.txt]\nalgorithms: pd-u\n")
    said = {
        "--skip-missing": [PROGRAM, "solve", "gap.txt"],
        "`skip_missing: true`": [PROGRAM, "run", "run.yaml", "--out", "run", "--no-report"],
    }
    for spelling, command in said.items():
        message = " ".join(subprocess.run(command, capture_output=True, text=True).stderr.split())
        assert "'--reverse,'" in message and f"pass {spelling}" in message
    with pytest.raises(ValueError, match="'--reverse,' .* pass skip_missing=True$"):
        eulerank.load("gap.txt")
