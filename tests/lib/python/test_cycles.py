"""The cycles that a cut closes, and the check for new ones."""

import copy
import dataclasses
import json
import pickle
import random
import subprocess

import networkx as nx
import pandas
import pytest
from conftest import PROGRAM

from eulerank import Cut, Graph, cut, load

pytestmark = pytest.mark.filterwarnings("ignore:Your input also has")


@pytest.mark.parametrize("weighted", [False, True])
def test_each_cycle_is_a_shortest_one_in_what_is_neither_cut_nor_ignored(weighted):
    lengths = set()
    for seed in range(150):
        draws = random.Random(seed)
        size = draws.randint(5, 120)
        graph = nx.gnm_random_graph(size, draws.randint(size, 3 * size), seed, directed=True)
        nx.set_edge_attributes(graph, {e: draws.randint(1, 9) for e in graph.edges}, "weight")
        ignored = draws.sample(list(graph.edges), seed % 5)
        found = cut(graph, ignore=ignored, weight=weighted)
        graph.remove_edges_from(ignored)
        assert found == cut(graph, weight=weighted)
        assert found.acyclic == nx.is_directed_acyclic_graph(graph)
        graph.remove_edges_from(found.edges)
        for (source, target), cycle in zip(found.edges, found.cycles, strict=True):
            assert cycle[:2] == [source, target]
            assert nx.is_path(graph, [*cycle[1:], source])
            assert len(cycle) == nx.shortest_path_length(graph, target, source) + 1
            lengths.add(len(cycle))
    assert lengths >= set(range(2, 10))


def test_an_earlier_result_passes_until_there_is_a_new_cycle():
    edges = [("a", "b"), ("b", "a"), ("b", (1, 2)), ("c", "c")]
    known = cut(edges)
    assert (known.acyclic, known.self_loops) == (False, ["c"])
    assert cut(edges, ignore=known).acyclic
    assert cut(edges, ignore=known.to_frame()).self_loops == ["c"]
    later = cut([*edges, ((1, 2), "b")], ignore=known)
    assert later.acyclic is False
    assert [set(cycle) for cycle in later.cycles] == [{"b", (1, 2)}]


def frame_of(edges):
    return pandas.DataFrame(edges, columns=["source", "target"])


@pytest.mark.parametrize("form", [list, frame_of, nx.DiGraph, load])
def test_ignore_takes_what_keep_takes(form):
    assert cut([(1, 2), (2, 1), (3, 3)], ignore=form([(2, 1), (3, 3)])).acyclic


def test_ignore_takes_a_file_of_any_format(tmp_path):
    nx.write_graphml(nx.DiGraph([(2, 1), (3, 3)]), tmp_path / "known.graphml")
    assert cut([(1, 2), (2, 1), (3, 3)], ignore=tmp_path / "known.graphml").acyclic
    with pytest.raises(FileNotFoundError):
        cut([(1, 2)], ignore=tmp_path / "missing.tsv")


def test_nothing_to_ignore_is_no_error(tmp_path):
    (tmp_path / "empty").write_text("")
    (tmp_path / "header").write_text("source\ttarget\n")
    nothing = cut([(1, 2)])
    for ignore in [], nothing, nothing.to_frame(), tmp_path / "empty", tmp_path / "header":
        assert len(cut([(1, 2), (2, 1)], ignore=ignore).cycles) == 1


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("weighted", [False, True])
def test_the_programs_rows_are_read_back_whatever_the_names(tmp_path, weighted):
    names = ["source", "target", "weight", "from", "to", "#a", "%a", "a b", "a,b", "a;b", 'a"b']
    names += ['"a"', " a", "a\tb", "a\nb", "7", "007", "1.5", "NA", "é", "(a, b)", "<x>", "-", "|"]
    graph_file, known = tmp_path / "graph.graphml", tmp_path / "known.tsv"
    command = [PROGRAM, "cut", graph_file, "--check", *["--weighted"] * weighted]
    for seed in range(60):
        draws = random.Random(seed)
        some = draws.sample(names, draws.randint(2, 6))
        graph = nx.DiGraph([some[:2], some[1::-1], *(draws.choices(some, k=2) for _ in range(9))])
        nx.set_edge_attributes(graph, 2, "weight")
        nx.write_graphml(graph, graph_file)
        known.write_bytes(subprocess.run(command, capture_output=True).stdout)
        done = subprocess.run([*command, "--ignore", known], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        assert "not in the graph" not in done.stderr
        assert cut(graph, ignore=known).acyclic


def test_a_file_names_vertices_that_are_numbers(tmp_path):
    (tmp_path / "known.tsv").write_text("source\ttarget\n2\t1\nold\t1\n")
    with pytest.warns(UserWarning, match="need not be ignored: 'old' -> '1'$"):
        assert cut([(1, 2), (2, 1)], ignore=tmp_path / "known.tsv").acyclic


def test_edges_that_are_gone_are_named():
    with pytest.warns(UserWarning, match="not in the graph.*: 1 -> 9, 2 -> 1, 1 -> 1$"):
        assert cut([(1, 2)], ignore=[(1, 1), (1, 9), (2, 1)]).acyclic


def test_what_cannot_be_told_is_not_called_acyclic():
    assert cut([]).acyclic is None
    assert cut([(1, 2, 1), (2, 1, 0)], weight=True).acyclic is None
    assert cut([(1, 2, 1), (2, 2, 0)], weight=True).acyclic is False


def test_pickles_keep_self_loops_and_cycles():
    graph = load([("a", "b"), ("b", "a"), ("c", "c"), ("c", "c")])
    restored = pickle.loads(pickle.dumps(graph))
    assert (restored.self_loops_dropped, cut(restored).self_loops) == (2, ["c"])
    for result in pickle.loads(pickle.dumps(cut(graph))), copy.copy(cut(graph)):
        assert (result.cycles, result.self_loops) == (cut(graph).cycles, ["c"])


def test_a_released_pickle_that_only_counts_its_self_loops_does_not_pass():
    state = load([("a", "b"), ("b", "b")]).__getstate__()
    del state["_self_loops"]
    graph = Graph.__new__(Graph)
    graph.__setstate__(state)
    assert (cut(graph).acyclic, cut(graph).self_loops) == (False, [])


def test_a_result_is_still_plain_data():
    found = cut([(1, 2), (2, 1)])
    assert json.loads(json.dumps(vars(found))) == dataclasses.asdict(found)
    released = pickle.loads(pickle.dumps(Cut(found.columns, 1, 1, True)))
    assert (released, released.acyclic) == (found, None)
    with pytest.raises(AttributeError, match=r"call cut\(\) again"):
        _ = released.cycles
