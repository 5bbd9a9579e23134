"""The answers are the program's, and the certificate can fail."""

import csv
import pickle

import networkx as nx
import numpy as np
import pytest

import eulerank
from eulerank import certify, decompose, generate, load, sample


def rows_of(path):
    with path.open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def as_text(edges):
    return [tuple(map(str, edge)) for edge in edges]


def expect_the_programs_answer(found, path, program, out, *flags):
    printed = program("solve", path, "--json", "--out", out, *flags)
    counters = {key: value for key, value in found.stats.items() if "seconds" not in key}
    assert counters.items() <= printed.items()
    assert {key for key in printed if "seconds" in key} <= {"read_seconds", *found.stats}
    assert found.certified == printed["certified"]
    ranks = rows_of(out / "ranks.tsv")
    assert as_text(found.rank.items()) == [(row["vertex"], row["rank"]) for row in ranks]
    if found.certified:
        assert found.agony == printed["agony"]
        assert list(found.agony_rank.values()) == [int(row["agony_rank"]) for row in ranks]
    if found.graph.edge_count > 500_000:  # too slow to spell out
        return
    for edges, name in ((found.kept_edges, "eulerian.tsv"), (found.dag_edges, "dag.tsv")):
        lines = "".join("\t".join(map(str, edge)) + "\n" for edge in edges)
        same = lines == (out / name).read_text().partition("\n")[2]
        assert same, name


@pytest.mark.parametrize("algorithm", eulerank.ALGORITHMS)
def test_each_algorithm_gives_the_programs_answer(algorithm, program, tmp_path):
    path = tmp_path / "graph.txt"
    program("generate", "social", "--edges", 2000, "--seed", 5, "--out", path)
    assert load(path).edges == generate("social", 2000, seed=5).edges
    found = decompose(np.loadtxt(path, comments=["#", "source"]), algorithm=algorithm)
    expect_the_programs_answer(found, path, program, tmp_path / "out", "--algorithm", algorithm)


@pytest.mark.filterwarnings("ignore:Its weights are ignored", "ignore:.* edges repeat others")
def test_real_graphs_give_the_programs_answer(root, data_dir, program, tmp_path):
    rows = rows_of(root / "tests/data/real-graphs.tsv")
    present = [row for row in rows if (data_dir / row["file"]).exists()]
    if not present:
        pytest.skip("none is in datasets/ or EULERANK_DATA_DIR")
    for row in present:
        found = decompose(data_dir / row["file"])
        assert found.agony == int(row["eulerian_edges"])
        assert sum(found.agony_rank.values()) == int(row["agony_rank_sum"])
        expect_the_programs_answer(found, data_dir / row["file"], program, tmp_path)


def test_weights_and_a_cap_give_the_programs_answer(root, program, tmp_path):
    path = root / "examples/wins.csv"
    found = decompose(path, weight=True, max_levels=3, reverse=True)
    assert found.agony == 20
    flags = "--weighted", "--reverse", "--max-levels", 3
    expect_the_programs_answer(found, path, program, tmp_path, *flags)


@pytest.mark.parametrize("seed", range(20))
def test_agony_is_that_of_networkxs_cheapest_circulation(seed):
    graph = nx.gnm_random_graph(12, 30, seed, directed=True)
    weights = np.random.default_rng(seed).integers(1, 9, 30).tolist()
    nx.set_edge_attributes(graph, dict(zip(graph.edges, weights, strict=True)), "capacity")
    nx.set_edge_attributes(graph, -1, "weight")
    found = decompose(graph, weight="capacity")
    assert found.agony == -nx.min_cost_flow_cost(graph)
    assert nx.is_directed_acyclic_graph(nx.DiGraph(edge[:2] for edge in found.dag_edges))


def test_an_approximate_answer_claims_nothing():
    found = decompose([(1, 2), (2, 1)], algorithm="greedy-r")
    assert not found.certified
    assert "approximate" in repr(found)
    assert found.to_frame().columns.tolist() == ["rank"]
    for name in ("agony", "agony_rank"):
        with pytest.raises(AttributeError, match="approximate"):
            getattr(found, name)


CYCLE = [("a", "b"), ("b", "c"), ("c", "a")]
GRAPH = [*CYCLE, ("b", "a"), ("c", "d")]
BEST = {"a": 0, "b": 0, "c": 0, "d": 5}


def test_certifies_a_ranking_or_edges_from_anywhere():
    best = decompose(GRAPH).agony_rank | {"d": 9}
    for claims in ((best, None), (None, CYCLE), (best, CYCLE)):
        assert certify(GRAPH, *claims) is None
    for kept in (nx.DiGraph(CYCLE).edges, {edge: edge in CYCLE for edge in GRAPH}):
        assert certify(GRAPH, kept_edges=kept) is None


@pytest.mark.parametrize(
    ("ranking", "kept", "words"),
    [
        (BEST, None, "agony of the ranking is 4"),
        (None, [("a", "b"), ("b", "a")], "it has 2 edges"),
        (None, [], "it has 0 edges"),
        (None, CYCLE[:2], "not Eulerian"),
        (None, CYCLE * 2, "a -> b.* too often"),
        (None, [*CYCLE, ("a", "d")], "not in the graph"),
        (None, [("a", "z")], "not in the graph"),
        (None, [(*edge, 0) for edge in CYCLE], "it has 0 edges"),
        (None, [(*edge, 1, 0) for edge in CYCLE], "two amounts"),
        (None, [(*edge, {"flow": 0}) for edge in CYCLE], "the amount kept"),
        (None, dict.fromkeys(CYCLE, 0), "it has 0 edges"),
        (None, [("a", "b", 2)], "without weights"),
        ({"a": 0}, None, "lacks the vertex 'b'"),
        (BEST | {"z": 0}, None, "no vertex 'z'"),
        (BEST | {"a": -1}, None, "rank of 'a'"),
    ],
)
def test_the_certificate_rejects(ranking, kept, words):
    with pytest.raises(ValueError, match=words):
        certify(GRAPH, ranking, kept)


def test_the_certificate_holds_every_digit_and_the_cap():
    edges = generate("social", 60).edges
    with pytest.warns(UserWarning, match="rounded"):
        graph = load(edges, weight=np.random.default_rng(1).random(len(edges)) ** 4)
    found = pickle.loads(pickle.dumps(decompose(graph, max_levels=2)))
    assert 0 < found.stats["agony_error"] < 1e-12
    kept = pickle.loads(pickle.dumps(found.kept_edges))
    certify(found.graph, found.agony_rank, kept, max_levels=2)
    with pytest.raises(ValueError, match="past its weight"):
        certify(graph, found.agony_rank, [(*kept[0][:2], 2)], max_levels=2)
    with pytest.raises(ValueError, match="more than 2 levels"):
        certify(graph, decompose(graph).agony_rank, max_levels=2)


@pytest.mark.parametrize("sampler", eulerank.SAMPLERS)
def test_samples_are_nested_and_keep_names_and_weights(sampler):
    whole = load([(f"v{u}", f"v{v}", u / 2 + 1) for u, v in generate("web", 500).edges], True)
    small, large = (set(sample(whole, part, sampler, seed=3).edges) for part in (0.3, 0.6))
    assert set() < small < large < set(whole.edges)
    with pytest.raises(ValueError, match="fraction"):
        sample(whole, 1.5, sampler)


@pytest.mark.parametrize("kind", eulerank.GENERATORS)
def test_threads_do_not_change_the_answer(kind):
    one, four = (decompose(generate(kind, 20_000), threads=threads) for threads in (1, 4))
    assert one.certified
    assert (one.rank, one.kept_edges) == (four.rank, four.kept_edges)
