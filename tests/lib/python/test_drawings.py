"""Drawings, as Graphviz lays them out."""

import json
import random
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import networkx as nx
import pytest

from eulerank import decompose, draw, generate


def graphviz(dot, form):
    done = subprocess.run(["dot", f"-T{form}"], input=dot.encode(), capture_output=True, check=True)
    assert done.stderr == b""
    return done.stdout


def laid_out(dot):
    """The height of each label, and the visible edges between labels."""
    layout = json.loads(graphviz(dot, "json0"))
    nodes = {node["_gvid"]: node for node in layout["objects"] if "pos" in node}
    heights = {node["label"]: round(float(node["pos"].split(",")[1])) for node in nodes.values()}
    edges = {
        (nodes[edge["tail"]]["label"], nodes[edge["head"]]["label"]): edge
        for edge in layout.get("edges", [])
        if edge.get("style") != "invis"
    }
    assert all("pos" in edge for edge in edges.values())
    return heights, edges


@pytest.mark.parametrize("seed", range(24))
def test_levels_are_rows_and_edges_that_do_not_climb_are_dashed(seed):
    graph = nx.gnm_random_graph(6 + seed, 8 + 4 * seed, seed, directed=True)
    weights = [1 + i % 7 for i in range(len(graph.edges))] if seed % 2 else None
    found = decompose(graph, weights, max_levels=seed % 4 or None)
    level = found.agony_rank
    heights, edges = laid_out(draw(found))
    rows = [heights[f"level {k}"] for k in range(max(level.values()) + 1)]
    assert rows == sorted(set(rows))
    assert {v: rows.index(heights[str(v)]) for v in graph} == level
    assert {ends: edge.get("style") == "dashed" for ends, edge in edges.items()} == {
        (str(u), str(v)): level[u] >= level[v] for u, v in graph.edges
    }


def assert_every_arrow_has_its_weight(found, count):
    _, edges = laid_out(draw(found))
    assert sum("xlp" in edge for edge in edges.values()) == count


def test_keeps_an_arrow_within_a_row(root):
    found = decompose(root / "tests/data/exports/dot-loses-an-edge.csv", weight=True)
    assert_every_arrow_has_its_weight(found, 42)


@pytest.mark.filterwarnings("ignore:No vertex has both")
def test_a_thousand_random_weighted_drawings_are_whole():
    def check(seed):
        chance = random.Random(seed)
        graph = nx.gnm_random_graph(chance.randint(4, 20), chance.randint(4, 60), seed, True)
        weights = [chance.randint(1, 10 ** (1 + seed % 4)) for _ in graph.edges]
        assert_every_arrow_has_its_weight(decompose(graph, weights, threads=1), len(weights))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(check, range(1000)))


@pytest.mark.parametrize("kind", ["social", "citations", "grid", "upsets"])
def test_boxes_account_for_every_vertex_and_edge(kind):
    found = decompose(generate(kind, 20_000))
    heights, edges = laid_out(draw(found))
    boxes = sorted(heights, key=heights.get)
    firsts = [int(re.match(r"levels? (\d+)", box)[1]) for box in boxes]
    levels = max(found.agony_rank.values()) + 1
    assert firsts == list(range(0, levels, -(-levels // 60)))
    text = " ".join(boxes)
    named = sum(box.partition("\\n")[0].count(",") + 1 for box in boxes)
    assert named + sum(map(int, re.findall(r"(\d+) more", text))) == found.graph.vertex_count
    in_boxes = sum(map(int, re.findall(r"(\d+) (?:inside|up|down)", text)))
    assert in_boxes + sum(int(edge["label"]) for edge in edges.values()) == found.graph.edge_count


@pytest.mark.parametrize(
    ("graph", "boxes"),
    [
        (nx.path_graph(50, nx.DiGraph), False),
        (nx.path_graph(51, nx.DiGraph), True),
        (nx.gnm_random_graph(30, 300, 1, directed=True), False),
        (nx.gnm_random_graph(30, 301, 1, directed=True), True),
    ],
)
def test_the_size_chooses_boxes(graph, boxes):
    assert draw(graph) == draw(graph, boxes=boxes) != draw(graph, boxes=not boxes)


@pytest.mark.parametrize("boxes", [False, True])
def test_names_stay_text(boxes):
    names = [
        '"] x [',
        "end\\",
        r"\N\l\G",
        "<b>&lt;&#65;",
        "node",
        "{a|b}",
        "%d",
        "Zoë 北",
        (1, "a"),
    ]
    shown = {name: str(name) for name in names} | {"a\nb\0c": "a b c", "é" * 9999: "é" * 60 + "…"}
    dot = draw(nx.path_graph(shown, nx.DiGraph), boxes=boxes)
    svg = ElementTree.fromstring(graphviz(dot, "svg"))
    texts = {text.text for text in svg.iter("{http://www.w3.org/2000/svg}text")}
    assert texts >= {f"level {k}: " * boxes + text for k, text in enumerate(shown.values())}


def test_weights_are_in_the_users_units():
    _, edges = laid_out(draw([("a", "b", 0.123456), ("b", "c", 12345.6)], weight=True))
    assert [edges[ends]["xlabel"] for ends in sorted(edges)] == ["0.1235", "12346"]


def test_the_program_draws_the_same_and_the_readme_shows_it(root, program):
    example = root / "datasets/example.txt"
    assert program("draw", example) == program("draw", example, "--json")["dot"] == draw(example)
    svg = (root / "plots/example.svg").read_text()
    assert svg.count("stroke-dasharray") == draw(example).count("style=dashed") == 9
