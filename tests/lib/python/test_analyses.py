"""The analyses agree with the program, with igraph and with the laws of chance."""

import pickle
import random

import igraph
import networkx as nx
import pandas
import polars
import pytest

import eulerank
from eulerank import chance, cut, decompose, directions, generate, levels, load, mobility, ranks


def real(data_dir, name):
    if not (data_dir / name).exists():
        pytest.skip(f"{name} is not in the data folder")
    return data_dir / name


@pytest.mark.parametrize("heaviest", [1, 20])
def test_igraphs_least_cut_lies_between_the_bound_and_the_cut(heaviest):
    gaps = []
    for seed in range(200):
        draws = random.Random(seed)
        size = draws.randint(5, 14)
        graph = nx.gnm_random_graph(size, draws.randint(size, 3 * size), seed, directed=True)
        weights = [draws.randint(1, heaviest) for _ in graph.edges]
        exact = igraph.Graph(list(graph.edges), directed=True).feedback_arc_set(weights, "ip")
        least = sum(weights[e] for e in exact)
        found = cut(graph, weight=weights if heaviest > 1 else None)
        assert found.lower_bound <= least <= found.weight
        assert found.minimum == (found.lower_bound == found.weight)
        graph.remove_edges_from(found.edges)
        assert nx.is_directed_acyclic_graph(graph)
        assert all(nx.has_path(graph, v, u) for u, v in found.edges)
        gaps.append(found.weight / least - 1 if least else 0)
    assert sum(gaps) / len(gaps) < 0.005


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("cit-HepTh", 543),
        ("kinds/debian-deps", 4759),
        ("kinds/jdk-classes", 18081),
        ("wiki-Vote", 6156),
        ("p2p-Gnutella31", 3238),
        ("planted-cycles", 2913),
    ],
)
def test_the_cut_is_no_larger_than_that_of_ten_plain_sweeps(data_dir, program, name, most):
    assert program("cut", real(data_dir, name + ".txt.gz"), "--json")["cut_edges"] <= most


@pytest.mark.filterwarnings("ignore:.*self-loops")
def test_the_cut_finds_planted_errors(data_dir):
    planted = set(load(real(data_dir, "planted-cycles-truth.txt.gz")).edges)
    found = set(cut(data_dir / "planted-cycles.txt.gz").edges)
    assert 2 * len(found & planted) / (len(found) + len(planted)) >= 0.83


def test_of_equal_cuts_it_takes_the_edge_that_falls():
    # Any edge of the ring would do, but other edges put 0 to 4 on five levels.
    ladder = [(f"rung {k}", f"rung {k + 1}") for k in range(4)]
    props = [(f"rung {k}", str(k)) for k in range(5)]
    ring = [(str(k), str((k + 1) % 5)) for k in range(5)]
    assert cut(ladder + props + ring).edges == [("4", "0")]


def test_a_cut_has_the_users_vertices_and_units():
    edges = [((0, 0), "b", 2.5), ("b", frozenset(), 0.25), (frozenset(), (0, 0), 1.5)]
    assert cut(edges, weight=True).to_frame().to_dict("records") == [
        {"source": "b", "target": frozenset(), "weight": 0.25}
    ]
    kept = cut(edges, pandas.DataFrame({"source": ["b"], "target": [frozenset()]}), weight=True)
    assert (kept.edges, kept.weight, kept.lower_bound) == ([(frozenset(), (0, 0))], 1.5, 1.5)
    with pytest.raises(ValueError, match=r"close a cycle.*\(0, 0\) -> 'b'"):
        cut(edges, [edge[:2] for edge in edges], weight=True)
    with pytest.raises(ValueError, match="'b' -> 'z' is not in the graph"):
        cut(edges, [("b", "z")], weight=True)


def test_parallel_edges_are_cut_together():
    found = cut([(1, 2)] * 3 + [(2, 1)] * 2, keep_repeats=True)
    assert (found.edges, found.weight, found.minimum) == ([(2, 1), (2, 1)], 2, True)


@pytest.mark.parametrize(
    ("edges", "unlisted"),
    [
        ([(1, 1, 2), (1, 2, 3)], "1 self-loop, which"),
        ([(1, 2, 3), (2, 1, 0)], "1 edge of weight 0, which"),
        ([(1, 2, 1e15), (2, 3, 0.5), (3, 1, 1e-30)], "1 edge whose weight is 0 or was rounded"),
    ],
)
@pytest.mark.filterwarnings("ignore:To fit")
def test_cycles_that_reading_dropped_are_not_passed_over(tmp_path, program, edges, unlisted):
    graph = pickle.loads(pickle.dumps(load(edges, True)))
    with pytest.warns(UserWarning, match=unlisted):
        assert cut(graph).edges == []
    path = tmp_path / "edges.txt"
    path.write_text("".join(f"{u} {v} {weight}\n" for u, v, weight in edges))
    assert unlisted in program("cut", path, "--weighted", with_messages=True)
    printed = program("cut", path, "--weighted", "--json")
    assert printed["self_loops_dropped"] + printed["zero_weights_dropped"] == 1


@pytest.mark.parametrize("weighted", [False, True])
def test_a_random_graph_passes_one_time_in_twenty(weighted):
    p_values = []
    for seed in range(200):
        graph = nx.gnm_random_graph(30, 150, seed, directed=True)
        weights = random.Random(seed).choices(range(1, 9), k=150) if weighted else None
        p_values.append(chance(graph, weight=weights, seed=seed, threads=1).p_value)
    assert 3 <= sum(p < 0.05 for p in p_values) <= 18
    assert 80 <= sum(p < 0.5 for p in p_values) <= 120


def test_real_hierarchies_beat_every_shuffle(data_dir):
    assert chance(real(data_dir, "wiki-Vote.txt.gz"), 19).p_value == 1 / 20
    dogs = real(data_dir, "../inputs/weighted/dogs-matrix.txt")
    assert chance(dogs, weight=True, reverse=True).p_value == 1 / 200


def test_a_result_says_when_there_is_next_to_no_hierarchy(tmp_path, program):
    path = tmp_path / "flights.txt"
    path.write_text("a b 1000\nb a 999\n")
    found = decompose(path, True)
    assert found.score == program("solve", path, "--weighted", "--json")["score"]
    assert found.score == pytest.approx(1 / 1999)
    assert "next to no hierarchy" in repr(found)
    assert "next to no hierarchy" in program("solve", path, "--weighted")
    for cap in (None, 1):
        assert "next to no" not in repr(decompose([(1, 2)], max_levels=cap))
    with pytest.raises(AttributeError, match="approximate"):
        _ = decompose([(1, 2)], algorithm="greedy-r").score


def test_certified_names_the_cap_since_more_levels_may_fit_better(root, program):
    example = root / "datasets/example.txt"
    capped, free = decompose(example, max_levels=2), decompose(example)
    assert free.agony < capped.agony
    assert "certified least within max_levels=2" in repr(capped)
    assert "no ranking within the cap fits" in program("solve", example, "--max-levels", 2)
    assert "no ranking fits" in program("solve", example)


def test_only_counts_are_resampled():
    assert "low" in ranks([(1, 2, 3.0)], 5, weight=True).columns
    assert "low" not in ranks([(1, 2, 0.5)], weight=True).columns
    with pytest.raises(ValueError, match="decimals"):
        ranks([(1, 2, 0.5)], 5, weight=True)


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({"controls": "no"}, TypeError, "controls must be True or False"),
        ({"known": "ab"}, TypeError, "must list vertices"),
        ({"known": pandas.DataFrame({"a": ["b"]})}, TypeError, "must list vertices"),
        ({"known": ["z"]}, ValueError, "no vertex of the graph"),
        ({"higher": "ab"}, TypeError, "a pair"),
        ({"higher": ("a", "z")}, ValueError, "no vertex 'z'"),
    ],
)
def test_levels_refuses_bad_arguments(arguments, error, words):
    with pytest.raises(error, match=words):
        levels([("a", "b")], **arguments)


def test_progress_is_told_and_may_raise():
    told = []
    ranks([(1, 2)], 4, progress=told.append)
    assert told == [1, 2, 3, 4]
    with pytest.raises(ZeroDivisionError):
        chance([(1, 2)], progress=lambda done: done / 0)


def test_the_program_gives_the_same(root, program):
    games = root / "examples/games.csv"
    flags = games, "--winner", "winner", "--max-levels", 3, "--json"
    tiers = decompose(games, winner="winner", max_levels=3)
    figures = {k: v for k, v in vars(chance(tiers, 50, seed=7)).items() if k != "columns"}
    printed = program("analyze", "chance", *flags, "--shuffles", 50, "--seed", 7)
    assert printed == figures | {"shuffles": 50, "seed": 7}
    printed = program("analyze", "ranks", *flags, "--resamples", 30)
    assert ranks(tiers, 30).to_frame().to_dict("records") == printed["ranks"]
    printed = program("analyze", "levels", *flags)["agony_rank"]
    shape = levels(tiers)
    assert shape.to_frame().set_index("level").to_dict("records") == printed["levels"]
    assert (shape.top, shape.score) == ([top["vertex"] for top in printed["top"]], printed["score"])
    imports = root / "examples/imports.csv"
    printed = program("cut", imports, "--weighted", "--json")
    assert polars.DataFrame(cut(imports, weight=True).columns).to_dicts() == printed["cut"]


def test_the_program_gives_the_same_mobility_and_directions(tmp_path, program):
    paths = [tmp_path / "before.txt", tmp_path / "after.txt"]
    for seed, path in enumerate(paths):
        edges = generate("social", 2000 + 500 * seed, seed=seed).edges
        path.write_text("".join(f"{u} {v}\n" for u, v in edges))
    printed = program("analyze", "mobility", *paths, "--json")
    moves, expected = mobility(*paths), printed["agony_rank"]
    assert (moves.matrix, moves.moved) == (expected["matrix"], expected["moved"])
    assert moves.matched == printed["matched"]
    vertex, before, after = (column[0] for column in moves.columns.values())
    assert expected["risers"][0] == {"vertex": str(vertex), "from": before, "to": after}
    printed = program("analyze", "directions", paths[0], "--json", "--seeds", 2, "--seed", 5)
    table = directions(paths[0], seeds=2, seed=5).to_frame().set_index("predictor")
    assert list(table.index) == ["agony_rank", "rank", "greedy_rank", "degree"]
    for name, row in table.to_dict("index").items():
        assert row.items() <= printed[name].items()


@pytest.mark.parametrize("name", ["cut", "chance", "ranks", "levels"])
def test_results_of_an_empty_graph_can_be_shown_and_pickled(name):
    result = getattr(eulerank, name)([])
    assert pickle.loads(pickle.dumps(result)) == result
    assert list(result.to_frame()) == list(result.columns)
    assert repr(result).startswith(f"<{type(result).__name__}: ")
