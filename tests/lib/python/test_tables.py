"""Tables and matrices in memory are read by the code that reads files."""

import io
from collections import Counter

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from eulerank import _core, load

GAMES = "home,away,hg,ag,won,sets\nb,a,2,1,b,1\na,c,3,0,a,2\nc,b,1,1,tie,3\nd,a,,,,4\nb,a,4,0,b,5\n"
SCORES = {"scores": ("hg", "ag"), "skip_missing": True}
WINNER = {"winner": "won", "skip_missing": True}
CODED = "x,y,r\na,b,-1\nb,c,-1\nc,a,0\nd,a,\nd,c,1\n"
COUNTS = "x,y,won,lost\na,b,3,1\nb,c,1.25,0\nc,c,,\nd,a,0,0\n"
GEPHI = "Source,Target,Type,Weight\na,b,{},2\nb,c,Undirected,3\nc,d,{},1\n"

TABLES = {
    "plain": ("source,target\n3,1\n1,2\n2,3\n2,7\n", {}),
    "names": ("note,to,from\nx,bo,ann\ny,#cy,bo\nz,ann,#cy\n", {"reverse": True}),
    "gaps": ("source,target\n1,2\n9,\n2,3\n", {"skip_missing": True}),
    "weighted": ("source,target,weight\na,b,0.1\nb,c,2\nc,a,0\na,b,0.2\n", {"weight": True}),
    "money": ("source,target,amount\na,b,$610.50\nb,c,$12\n", {"weight": True}),
    "commas": (
        'source,target,weight\na,b,"1,25"\nb,c,3\n',
        {"weight": True, "decimal_mark": "comma"},
    ),
    "partly undirected": (GEPHI.format("Directed", "Directed"), {"weight": True}),
    "as directed": (GEPHI.format(*["Undirected"] * 2), {"weight": True, "as_directed": True}),
    "winner": (GAMES, WINNER | {"draws": "skip", "weight": "sets"}),
    "scores": (GAMES, SCORES | {"draws": "mutual"}),
    "counted games": (GAMES, SCORES | {"draws": "skip", "keep_repeats": True}),
    "codes": (CODED, {"winner": "r", "codes": (-1, 1, 0), "draws": "mutual", "skip_missing": True}),
    "blank code": (
        CODED.replace(",0", ",1"),
        {"winner": "r", "codes": (1, -1, np.nan), "draws": "mutual"},
    ),
    "codes in a word": (
        CODED,
        {"winner": "r", "codes": "1,-1,0", "draws": "skip", "skip_missing": True},
    ),
    "wins": (COUNTS, {"wins": ("won", "lost")}),
    "wins beside a mark": (
        COUNTS.replace("1.25", "7"),
        {"wins": ("won", "lost"), "decimal_mark": "comma"},
    ),
    "wins with commas": (
        COUNTS.replace("1.25", '"1,25"'),
        {"wins": ("won", "lost"), "decimal_mark": "comma"},
    ),
    "wins as games": (
        COUNTS.replace("1.25", "2"),
        {"wins": ["won", "lost"], "keep_repeats": True},
    ),
    "self-loop without weight": ("source,target,weight\na,b,2\na,a,\nb,c,1\n", {"weight": True}),
    "no opponent": (GAMES + "a,,,,e,6\n", WINNER | {"draws": "skip"}),
}
MATRICES = {
    "labels": ",a,b,c\nc,0,2,0\na,0,1,5\nb,3,0,0\n",
    "self-loop": ",a,b,c\na,2,1,0\nb,0,0,1\nc,0,0,0\n",
    "R's labels": ",Ann.Lee,Bo.Li,Cy.Wu\nAnn Lee,0,1,5\nBo Li,3,0,0\nCy-Wu,0,2,0\n",
    "some of R's labels": ",Ann.Lee,X7,Cy\nAnn Lee,0,1,5\n7,3,0,0\nCy,0,2,0\n",
    "R's numbers": ",X1,X2,X3\n1,0,1,5\n2,3,0,0\n3,0,2,0\n",
    "margins": ",a,b,c,All\na,0,1,5,6\nb,3,0,0,3\nc,0,2,0,2\nAll,3,3,5,11\n",
    "dashes": ",a,b,c\na,-,2,0\nb,0,-,1.5\nc,1,.,-\n",
    "crosses and a margin": ",a,b,c,Total\na,x,1,5,6\nb,3,x,0,3\nc,0,2,x,2\n",
    "crosstable": "Player,1,2,3,Points\nann,*,1,½,1.5\nbo,0,*,1,1\ncy,½,0,*,0.5\n",
    "numbers and a margin": ",1,2,3,4,Total\n1,0,1,0,2,3\n2,3,0,0,0,3\n3,0,2,0,1,3\n4,1,0,0,0,1\n",
    "one margin": ",a,b,c,Total\na,0,1,5,6\nb,3,0,0,3\nc,0,2,0,2\n",
}
READERS = {
    "pandas": pd.read_csv,
    "polars": pl.read_csv,
    "Arrow": lambda path: pl.read_csv(path).to_arrow(),
}


def assert_same(graph, expected):
    assert Counter(graph.edges) == Counter(expected.edges)
    assert set(graph.vertices) == set(expected.vertices)
    assert graph.self_loops_dropped == expected.self_loops_dropped


@pytest.mark.parametrize("library", READERS)
@pytest.mark.parametrize("kind", TABLES)
def test_a_table_gives_the_graph_of_its_file(kind, library, tmp_path):
    text, options = TABLES[kind]
    path = tmp_path / "table.csv"
    path.write_text(text)
    assert_same(load(READERS[library](path), **options), load(path, **options))


@pytest.mark.parametrize("kind", MATRICES)
def test_a_matrix_gives_the_graph_of_its_file(kind, tmp_path):
    path = tmp_path / "matrix.csv"
    path.write_text(MATRICES[kind])
    frame = pd.read_csv(path, index_col=0)
    assert_same(load(frame, True, reverse=True), load(path, True, reverse=True))


def test_only_a_self_loop_may_lack_its_weight():
    large = 2**60 + 1
    graph = load([("a", "b", large), ("b", "b", None), ("b", "c", 1)], weight=True)
    assert (graph.edges, graph.self_loops_dropped) == ([("a", "b", large), ("b", "c", 1)], 1)
    with pytest.raises(ValueError, match=r"\('b', 'a'\) is missing"):
        load([("a", "b", 2), ("b", "b", None), ("b", "a", None)], weight=True)


def test_numbers_read_by_convention_are_warned_of():
    games = pd.DataFrame({"x": ["a", "b"], "y": ["b", "c"], "r": [0, 0]})
    with pytest.warns(UserWarning, match="'b' beat 'a'.*pass codes="):
        assert load(games, winner="r").edges == [("a", "b", 1), ("b", "c", 1)]
    assert load(games, winner="r", codes=[0, 1]).edges == [("b", "a", 1), ("c", "b", 1)]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"winner": "won", "codes": {0, 1}}, "must be a list"),
        ({"winner": "won", "codes": [1]}, "two or three"),
        ({"winner": "won", "codes": ""}, "two or three"),
        ({"wins": "won"}, "pair of columns"),
        ({"wins": ("won", "lost"), "weight": [1, 2, 3, 4]}, "does not apply"),
    ],
)
def test_codes_and_wins_refuse_what_they_cannot_mean(options, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        load(pd.read_csv(io.StringIO(COUNTS)), **options)


def test_a_column_is_for_the_row_of_its_very_label():
    matrix = pd.DataFrame([[0, 1], [0, 2], [3, 0]], ["7", "X7", "c"], ["X7", "c"])
    with pytest.warns(UserWarning, match="one side .*'7'"):
        assert load(matrix, True).edges == [("7", "c", 1), ("X7", "c", 2), ("c", "X7", 3)]


def test_text_is_not_guessed_at():
    table = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"], "weight": ["1,200", 1.125]})
    with pytest.raises(ValueError, match="row 0: .*'1,200' is ambiguous.* decimal_mark='point'"):
        load(table, True)
    assert [edge[2] for edge in load(table, True, decimal_mark="point").edges] == [1200, 1.125]
    assert [edge[2] for edge in load(table, True, decimal_mark="comma").edges] == [1.2, 1.125]
    with pytest.raises(ValueError, match=r"\('a', 'b'\) is 'x'"):
        load(pd.DataFrame([["x", "x"], [1, "x"]], ["a", "b"], ["a", "b"]))


@pytest.mark.parametrize("last_row", ["", "Total,3,3,9,11\n"])
def test_a_margin_that_is_not_the_sum_is_skipped_with_a_warning(last_row, tmp_path):
    path = tmp_path / "matrix.csv"
    path.write_text(",a,b,c,Total\na,0,1,5,7\nb,3,0,0,3\nc,0,2,0,2\n" + last_row)
    with pytest.warns(UserWarning, match="'Total' is skipped"):
        graph = load(pd.read_csv(path, index_col=0), True, reverse=True)
    assert_same(graph, load(path, True, reverse=True))


def test_a_vertex_called_all_is_no_margin():
    rules = pd.crosstab(pd.Series(["Main", "Util", "Doc"]), pd.Series(["all", "Main", "all"]))
    with pytest.warns(UserWarning, match="one side .*'all'"):
        assert ("Main", "all") in load(rules).edges


def test_games_enter_the_library_once(monkeypatch):
    calls = []
    read_table = _core.read_table
    monkeypatch.setattr(_core, "read_table", lambda *given: calls.append(1) or read_table(*given))
    monkeypatch.delattr(_core, "read_ends")
    assert load(pd.read_csv(io.StringIO(GAMES)), draws="skip", **WINNER).vertices == list("abc")
    assert len(calls) == 1


def test_unplayed_games_leave_no_trace():
    games = pd.DataFrame(
        {
            "home": ["TBD", 3, 2],
            "away": [3, 2, 1],
            "won": [None, "H", "H"],
            "n": ["-", 2**60 + 1, 1],
        }
    )
    graph = load(games, weight="n", **WINNER)
    assert (graph.vertices, graph.edges) == ([1, 2, 3], [(1, 2, 1), (2, 3, 2**60 + 1)])


@pytest.mark.skipif(not hasattr(np.dtypes, "StringDType"), reason="it came with NumPy 2")
def test_a_header_among_numpys_strings_is_noticed():
    rows = np.array([("source", "target"), ("a", "b"), ("b", "c")], np.dtypes.StringDType())
    with pytest.warns(UserWarning, match="looks like a header"):
        load(rows)


@pytest.mark.parametrize("name", ["note", "weight"])
def test_an_unused_column_may_hold_anything(name):
    ends = {"source": [1, 2], "target": [2, 3]}
    for table in (
        pl.DataFrame(ends | {name: pl.Series([1, 2**100], dtype=pl.Int128)}),
        pl.DataFrame(ends | {name: pl.Series([1, 2**31 - 1], dtype=pl.Int32).cast(pl.Date)}),
        pa.table(ends | {name: pa.array([1, 2**62], pa.timestamp("s"))}),
    ):
        assert load(table, weight=False).edges == [(1, 2), (2, 3)]


def test_vertices_may_have_128_bits():
    ends = {"source": [1, 2**100], "target": [2**100, 3]}
    table = pl.DataFrame(ends, dict.fromkeys(ends, pl.Int128))
    assert load(table).edges == [(1, 2**100), (2**100, 3)]


def test_errors_name_rows_and_columns_by_their_labels():
    table = pd.DataFrame({"x": ["a", "b"], "y": ["b", "c"], "u": [1, -2], "v": [3, 4]}, ["p", "q"])
    with pytest.raises(ValueError, match="^the weight of row 'q' is -2: "):
        load(table, weight="u")
    with pytest.raises(ValueError, match="The columns are:\n  'x': 'a', 'b'\n"):
        load(table, weight=True)
