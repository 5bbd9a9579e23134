"""Every kind of input gives the same graph, or says what is wrong."""

import io
import re
import subprocess
import sys
from decimal import Decimal

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import rustworkx as rx
from scipy import sparse

from eulerank import _core, _options, decompose, load

# Without weights, the cycle 0 1 2 is one level under 3. With them, its lightest edge gives way.
ROWS = [(0, 1, 5), (1, 2, 4), (2, 0, 1), (2, 3, 2)]
PAIRS = [row[:2] for row in ROWS]
PLAIN = {0: 0, 1: 0, 2: 0, 3: 1}
WEIGHTED = {0: 0, 1: 1, 2: 2, 3: 3}

GAMES = pd.DataFrame(
    [("a", "b", 2, 1, "a"), ("b", "a", 0, 3, "a"), ("b", "c", 1, 0, "b"), ("c", "d", 1, 1, "tie")],
    columns=["home", "away", "hg", "ag", "won"],
)


def networkx_graph(kind=nx.DiGraph):
    graph = kind()
    graph.add_weighted_edges_from(ROWS)
    return graph


def rustworkx_graph():
    graph = rx.PyDiGraph()
    graph.add_nodes_from(["gone", 0, 1, 2, 3])
    graph.add_edges_from([(u + 1, v + 1, {"weight": w}) for u, v, w in ROWS])
    graph.remove_node(0)
    return graph


def frame():
    return pd.DataFrame(ROWS, columns=["source", "target", "weight"])


def from_csv(table, **arguments):
    return pd.read_csv(io.StringIO(table.to_csv()), **arguments)


WITH_WEIGHTS = {
    "frame": frame,
    "reordered frame": lambda: frame().assign(id=[7, 8, 9, 10]).iloc[:, [3, 2, 1, 0]],
    "frame with arrays": lambda: frame().assign(x=list(np.eye(4))),
    "nullable frame": lambda: frame().astype("Int64"),
    "categorical frame": lambda: frame().astype({"source": "category", "target": "category"}),
    "adjacency frame": lambda: nx.to_pandas_adjacency(networkx_graph()),
    "matrix from CSV": lambda: from_csv(nx.to_pandas_adjacency(networkx_graph()), index_col=0),
    "matrix of objects": lambda: nx.to_pandas_adjacency(networkx_graph()).astype(object),
    "pivot": lambda: frame().pivot(index="source", columns="target", values="weight"),
    "groupby": lambda: frame().groupby(["target", "source"]).weight.sum(),
    "polars": lambda: pl.DataFrame(frame().to_dict("list")),
    "Arrow": lambda: pa.table(frame().to_dict("list")),
    "rustworkx": rustworkx_graph,
    "multigraph view": lambda: networkx_graph(nx.MultiDiGraph).edges,
    "networkx": networkx_graph,
    "multigraph": lambda: networkx_graph(nx.MultiDiGraph),
    "networkx rows": lambda: networkx_graph().edges(data=True),
    "igraph": lambda: igraph.Graph.from_networkx(networkx_graph()),
    "csr_array": lambda: nx.to_scipy_sparse_array(networkx_graph()),
    "lil_matrix": lambda: sparse.lil_matrix(nx.to_numpy_array(networkx_graph())),
}


@pytest.mark.parametrize("kind", WITH_WEIGHTS)
def test_uses_the_inputs_weights_only_on_request(kind):
    with pytest.warns(UserWarning, match="Without weight=True .* are ignored"):
        assert decompose(WITH_WEIGHTS[kind]()).agony_rank == PLAIN
    assert decompose(WITH_WEIGHTS[kind](), weight=False).agony_rank == PLAIN
    assert decompose(WITH_WEIGHTS[kind](), weight=True).agony_rank == WEIGHTED
    assert load(WITH_WEIGHTS[kind](), weight=True).edges == ROWS


@pytest.mark.parametrize(
    "form",
    [
        list,
        iter,
        np.array,
        pd.DataFrame,
        lambda rows: np.array(rows, float),
        lambda rows: np.array(rows, ">i2", order="F"),
        lambda rows: np.array(rows, object),
        lambda rows: pd.DataFrame(rows).to_records(index=False),
    ],
)
def test_rows_of_two_or_three(form):
    assert decompose(form(PAIRS)).agony_rank == PLAIN
    assert decompose(form(ROWS), weight=True).agony_rank == WEIGHTED
    assert decompose(form(PAIRS), weight=[Decimal(5), 4, 1.0, 2]).agony_rank == WEIGHTED


def test_vertices_are_the_users_own_objects():
    low, high = object(), ("a", 1)
    found = decompose([(low, high), (high, 1), (1, "x")])
    assert found.agony_rank == {low: 0, high: 1, 1: 2, "x": 3}
    assert found.dag_edges[0][0] is low
    assert found.to_frame().index.tolist() == [low, high, 1, "x"]


@pytest.mark.parametrize("ids", [[-1, 5, 7], [0, 2**31, 2**62 + 1], [3, 9, 2**31 - 1]])
def test_integer_ids_of_any_size_stay(ids):
    array = np.array([ids[:2], ids[1:]])
    assert decompose(array).agony_rank == dict(zip(ids, range(3), strict=True))


def test_unlike_columns_do_not_merge_large_ids():
    big = 2**60
    table = pd.DataFrame({"source": np.array([big, big + 1], "u8"), "target": [big + 1, big + 2]})
    assert decompose(table).agony_rank == {big: 0, big + 1: 1, big + 2: 2}


def test_vertices_without_edges_stay():
    graph = networkx_graph()
    graph.add_node("alone")
    assert decompose(graph, weight=False).agony_rank == PLAIN | {"alone": 0}
    named = igraph.Graph(3, [(2, 0)], directed=True, vertex_attrs={"name": ["x", "y", "z"]})
    assert decompose(named).agony_rank == {"x": 1, "y": 0, "z": 0}


@pytest.mark.parametrize(
    "empty", [[], np.empty((0, 2)), nx.DiGraph(), igraph.Graph(directed=True), frame()[:0]]
)
def test_an_empty_graph(empty):
    found = decompose(empty)
    assert (found.agony, found.agony_rank, found.kept_edges) == (0, {}, [])
    assert "0 levels" in repr(found)


def test_repeats_merge_count_or_add_up():
    pairs = [("a", "b"), ("a", "b"), ("b", "a"), ("a", "a")]
    with pytest.warns(UserWarning, match="1 of the edges repeat .* keep_repeats=True"):
        decompose(pairs)
    assert "1 repeats merged" in repr(decompose(pairs, keep_repeats=False))
    assert decompose(pairs, keep_repeats=True).agony_rank == {"a": 0, "b": 1}
    assert load(pairs, weight=[0.1, 0.2, 0, 9]).edges == [("a", "b", 0.3)]
    assert load(pairs, weight=np.float32([0.1, 0.2, 0, 9])).edges == [("a", "b", 0.3)]


def test_a_stored_zero_is_no_edge():
    assert load(sparse.coo_array(([0, 3], ([0, 1], [1, 0]))), False).edges == [(1, 0)]


def test_a_table_of_games():
    games = pd.DataFrame(
        {"date": pd.date_range("2020", periods=3), "winner": list("aab"), "loser": list("bcc")}
    )
    tiers = {"a": 2, "b": 1, "c": 0}
    with pytest.warns(UserWarning, match="ranks lowest.*reverse=True") as caught:
        decompose(games)
    assert caught[0].filename == __file__
    assert decompose(games, reverse=True).agony_rank == tiers
    assert decompose(games, source="loser", target="winner").agony_rank == tiers
    assert decompose(pd.crosstab(games.loser, games.winner)).agony_rank == tiers


@pytest.mark.parametrize("result", [{"winner": "won"}, {"scores": ("hg", "ag")}])
@pytest.mark.parametrize("kind", ["pandas", "polars", "Arrow", "file"])
def test_results_make_an_edge_from_loser_to_winner(kind, result, tmp_path):
    GAMES.to_csv(tmp_path / "games.csv", index=False)
    columns = GAMES.to_dict("list")
    games = {
        "pandas": GAMES,
        "polars": pl.DataFrame(columns),
        "Arrow": pa.table(columns),
        "file": tmp_path / "games.csv",
    }[kind]
    graph = load(games, **result, draws="skip")
    assert (graph.edges, graph.vertices) == ([("b", "a", 2), ("c", "b", 1)], list("abcd"))
    assert load(games, **result, draws="mutual").edges[2:] == [("c", "d", 1), ("d", "c", 1)]
    assert load(games, **result, draws="skip", keep_repeats=True).edges == [("b", "a")] * 2 + [
        ("c", "b")
    ]


def test_draws_that_are_left_out_are_counted():
    games = pd.DataFrame({"x": [7, 8, 9], "y": [8, 9, 5], "winner": [8, 9, "tie"]})
    with pytest.warns(UserWarning, match="1 of the games are draws"):
        graph = load(games, winner="winner")
    assert (graph.edges, graph.vertices) == ([(7, 8, 1), (8, 9, 1)], [5, 7, 8, 9])


@pytest.mark.parametrize(
    "table", [pl.DataFrame, pa.table, lambda c: pd.DataFrame(c, dtype="Int64")]
)
def test_a_gap_does_not_round_large_ids(table):
    big = 2**60
    columns = {"source": [big, big + 1, None], "target": [big + 1, big + 2, big]}
    assert load(table(columns), skip_missing=True).edges == [(big, big + 1), (big + 1, big + 2)]


def test_every_option_of_the_program_is_a_keyword():
    assert set(_core.OPTIONS) == {*_options.Options.__annotations__, "weight", "weighted"}


def test_missing_ends_are_skipped_on_request():
    table = pd.DataFrame({"source": [1, 2, 3], "target": [2, None, 1], "n": [4, 5, 6]})
    with pytest.raises(ValueError, match="row 1 lacks .* skip_missing=True"):
        load(table)
    assert load(table, weight="n", skip_missing=True).edges == [(1, 2, 4), (3, 1, 6)]


def test_columns_with_numbers_for_labels_are_no_matrix():
    assert load(pd.DataFrame(PAIRS)[[1, 0]], reverse=True).edges == PAIRS
    counts = frame().groupby(["target", "source"]).size().reset_index()
    assert load(counts, weight=0).edges == [(*pair, 1) for pair in PAIRS]


def test_repeated_entries_do_not_overflow():
    ones = np.ones(256, np.uint8)
    assert load(sparse.coo_array((ones, (ones, ones * 0)), (2, 2)), True).edges == [(1, 0, 256)]


def test_the_remedies_for_an_ambiguous_frame_lead_to_its_graph():
    small = pd.DataFrame([[0, 3], [0, 0]]).rename_axis(index="source", columns="target")
    assert load(small, weight=True).edges == [(0, 1, 3)]
    table = pd.crosstab(pd.Series(["a", "b"], name="u"), pd.Series(["c", "d"], name="v"))
    with pytest.raises(ValueError, match="stack"):
        load(table)
    with pytest.warns(UserWarning, match="both an edge in and an edge out"):
        assert load(table.stack().reset_index(), weight=0).edges == [("a", "c", 1), ("b", "d", 1)]


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (nx.to_scipy_sparse_array(nx.path_graph(3)), "symmetric"),
        (nx.to_pandas_adjacency(nx.path_graph("abc")), "symmetric"),
        ([(1, 2), (2, "1")], "1 and '1' are two vertices"),
        (pd.DataFrame([[0, 1, 3], [3, 0, 0], [0, 2, 0]], columns=list("456")), "could be an adj"),
        ([("ann", "bo"), ("bo ", "cy"), ("bo", "cy")], "'bo' and 'bo '"),
        (nx.DiGraph([("Zo\u00e9", "bo"), ("bo", "Zoe\u0301")]), "Unicode form"),
        ([("source", "target"), ("a", "b"), ("b", "c")], "looks like a header"),
        (np.array([("u", "v"), ("1", "2"), ("2", "3")]), "looks like a header"),
        (GAMES, "pass winner="),
        (
            pd.crosstab(GAMES.home.rename("winner"), GAMES.away.rename("loser")),
            "'winner' ranks lowest",
        ),
        (pd.crosstab(GAMES.home, GAMES.away, margins=True, margins_name="Both"), "look like sums"),
        (pd.crosstab(GAMES.home, GAMES.away).assign(n=lambda t: t.sum(axis=1)), "one side .*'n'"),
        (pd.DataFrame(np.eye(3)[[1, 2, 0]], ["a b", "c", "d"], ["ab", "c", "d"]), "'a b', 'ab'"),
        (frame().assign(weight=[1, 0, -1, 1]), "0 or less"),
        (pd.read_csv(io.StringIO("0,1\n1,2\n2,0\n2,3\n")), "header=None"),
    ],
)
def test_warns_of_what_may_not_be_meant(graph, words):
    with pytest.warns(UserWarning) as caught:
        decompose(graph)
    assert any(re.search(words, str(warning.message)) for warning in caught)


def test_a_file_takes_the_programs_options(tmp_path):
    path = tmp_path / "wins é.csv"
    path.write_text("x;y;z\n7;b;1,5\nb;c;2\n")
    graph = load(path, weight="z", source="y", target=1, delimiter=";", header=True)
    assert graph.edges == [("b", "7", 1.5), ("c", "b", 2)]
    assert "(b -> 7: 1.5, c -> b: 2)" in graph.summary
    path.write_text("1 2 5\n2 3 1\n")
    assert load(path, weight=False).edges == [(1, 2), (2, 3)]
    path.write_text("7 1\n1 NA\n1 2\n")
    with pytest.raises(ValueError, match="line 2.*skip_missing=True"):
        load(str(path))
    assert load(path, skip_missing=True).vertices == [1, 2, 7]


NAN = float("nan")
WINS = pd.DataFrame({"winner": ["a", "b"], "loser": ["b", "c"]})
REFUSED = [
    (nx.path_graph(3), {}, ValueError, "undirected"),
    (igraph.Graph.Ring(3), {}, ValueError, "undirected"),
    (igraph.Graph(2, directed=True, vertex_attrs={"name": "aa"}), {}, ValueError, "repeat"),
    (networkx_graph(), {"weight": "wins"}, ValueError, r"\(0, 1\) is missing"),
    (np.array([[0, NAN]]), {}, ValueError, "nan is no vertex"),
    ([("a", None)], {}, ValueError, "None is no vertex"),
    ([("a", pd.NA)], {}, ValueError, "<NA> is no vertex"),
    (np.array([[0, 2.0**53]]), {}, ValueError, "too large for float64"),
    (np.ma.masked_equal(PAIRS, 3), {}, ValueError, "masked"),
    (np.array(ROWS), {}, ValueError, r"\(4, 3\).*weight=True"),
    (np.array(PAIRS).T, {}, ValueError, r"it\.T"),
    (np.eye(4), {}, ValueError, "adjacency matrix"),
    (np.arange(4), {}, ValueError, r"shape \(4,\)"),
    (pd.DataFrame(np.eye(2)), {}, ValueError, "ambiguous"),
    (pd.DataFrame(ROWS), {}, ValueError, "choose with source"),
    (from_csv(nx.to_pandas_adjacency(networkx_graph(), dtype=int)), {}, ValueError, "index_col=0"),
    (frame().pivot_table("weight", "source", "target", margins=True), {}, ValueError, "margins"),
    (list(networkx_graph(nx.MultiDiGraph).edges), {}, ValueError, "keys, .* the graph itself$"),
    (rx.PyGraph(), {}, ValueError, "undirected"),
    (pl.LazyFrame({"a": [1]}), {}, TypeError, "collect"),
    (GAMES, {"scores": "hg"}, TypeError, "pair of columns"),
    (GAMES, {"winner": "hg", "draws": "half"}, ValueError, "draws: give one of skip, mutual"),
    (
        GAMES.set_axis(list("pqrs")).assign(won="Eve"),
        {"winner": "won"},
        ValueError,
        "row 'p': the winner 'Eve'",
    ),
    (GAMES.assign(hg=[1, None, 1, 1]), {"scores": ("hg", "ag")}, ValueError, "row 1 .* result"),
    (frame().set_index(["source", "target"]), {}, ValueError, "reset_index"),
    (frame().assign(Type="Undirected"), {}, ValueError, "undirected"),
    (frame()[["source", "target"]].itertuples(), {"weight": True}, ValueError, "index"),
    (frame(), {"source": frame().source}, TypeError, "label"),
    (nx.path_graph(3).edges, {}, ValueError, "undirected"),
    (PAIRS, {"weight": pd.Series(dict.fromkeys(PAIRS, 1))}, ValueError, "order of the edges"),
    (PAIRS, {"weight": 2.0}, TypeError, "a number for each edge"),
    (PAIRS, {"algorithm": None}, TypeError, "must be a string"),
    ("any file", {"header": 0}, TypeError, "True or False"),
    (frame(), {"weight": "wins"}, ValueError, "no column 'wins'"),
    (frame(), {"weight": frame().weight[::-1]}, ValueError, "another index"),
    (sparse.csr_array((2, 3)), {}, ValueError, "square"),
    (sparse.csr_array([[0, NAN], [0, 0]]), {}, ValueError, r"\(0, 1\) is nan"),
    (["ab", "bc"], {}, ValueError, "edge 0 is 'ab'"),
    ([{1, 2}], {}, ValueError, "edge 0"),
    (ROWS, {}, ValueError, "weight=True"),
    (PAIRS, {"weight": [1, NAN, 1, 1]}, ValueError, r"\(1, 2\) is nan"),
    (PAIRS, {"weight": [1, -2, 1, 1]}, ValueError, "is -2"),
    (PAIRS, {"weight": [1, "2", 1, 1]}, ValueError, r"\(1, 2\) is '2'"),
    (PAIRS, {"weight": [1, 2]}, ValueError, "4 edges"),
    (PAIRS, {"weight": [10**30] * 4}, ValueError, "past the limit"),
    (PAIRS, {"algorithm": "best"}, ValueError, "unknown algorithm 'best'"),
    (ROWS, {"weight": True, "algorithm": "ds-u"}, ValueError, "take no weights"),
    (PAIRS, {"max_levels": 0}, ValueError, "max_levels must be from 1"),
    (PAIRS, {"max_levels": 2.5}, TypeError, "integer"),
    (PAIRS, {"threads": -1}, ValueError, "threads"),
    (PAIRS, {"source": 0}, TypeError, "does not apply"),
    (PAIRS, {"weights": None}, TypeError, "unexpected keyword"),
    (load(PAIRS), {"weight": True}, TypeError, "load"),
    ({(0, 0): [(0, 1)]}, {}, TypeError, "dict"),
    (WINS, {"winner": "winner"}, ValueError, "holds one of the two players"),
    (pd.DataFrame({"x": ["a"], "r": ["W"]}), {"winner": "r"}, ValueError, "needs two players"),
    (WINS.set_index("loser"), {"source": "loser"}, ValueError, "reset_index"),
    (7, {}, TypeError, "int is no graph"),
    ("no such file", {}, FileNotFoundError, "no such file"),
]


@pytest.mark.parametrize(("graph", "arguments", "error", "words"), REFUSED)
def test_bad_input_is_refused(graph, arguments, error, words):
    with pytest.raises(error, match=words):
        decompose(graph, **arguments)


def test_imports_no_other_library():
    script = """import sys, eulerank
assert eulerank.decompose([(1, 2), (2, 1)]).agony == 2
assert not {"pandas", "scipy", "networkx", "igraph", "polars", "pyarrow"} & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", script], check=True)
