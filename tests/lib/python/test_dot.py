"""The program reads from DOT the vertices, edges, weights and labels that Graphviz's gvpr does."""

import csv
import gzip
import os
import random
import subprocess
from collections import Counter

import pytest
from conftest import ROOT

SAMPLES = ROOT / "build/graphviz-samples"  # scripts/common.sh puts them there
TRIALS = 5000 if os.environ.get("EULERANK_LONG_TRIALS") else 200

LISTING = r"""
N { printf("%s\037%s\036", name, hasAttr($, "label") ? aget($, "label") : "") }
E { printf("%s\037%s\037", tail.name, head.name) }
E { printf("%s\036", hasAttr($, "weight") ? aget($, "weight") : "") }
"""


def by_gvpr(path):
    """Each node's label, and the edges with their weights."""
    result = subprocess.run(["gvpr", LISTING, path], check=True, capture_output=True)
    assert b"Error" not in result.stderr, result.stderr
    try:
        listing = result.stdout.decode()
    except UnicodeDecodeError:
        listing = result.stdout.decode("latin-1")
    rows = [row.split("\x1f") for row in listing.split("\x1e")]
    return dict(row for row in rows if len(row) == 2), [row for row in rows if len(row) == 3]


@pytest.fixture
def read(program, tmp_path):
    """Returns the names, and each edge's count or weight."""

    def rows(name):
        with open(tmp_path / "out" / name, encoding="utf-8", newline="") as file:
            return list(csv.reader(file, delimiter="\t"))[1:]

    def run(path, *options):
        program("solve", path, "--as-directed", "--threads=1", "--out", tmp_path / "out", *options)
        edges = Counter()
        for source, target, *weight in rows("dag.tsv") + rows("eulerian.tsv"):
            edges[source, target] += float(weight[0]) if weight else 1
        return sorted(row[0] for row in rows("ranks.tsv")), edges

    return run


def without_loops(edges):
    return Counter((source, target) for source, target, _ in edges if source != target)


def test_graphvizs_own_samples(read, tmp_path):
    samples = sorted(SAMPLES.glob("*directed/*.gv*"))
    assert len(samples) > 40, f"./test.sh puts graphviz-doc's examples/graphs into {SAMPLES}"
    for sample in samples:
        plain = tmp_path / "plain.gv"
        content = sample.read_bytes()
        plain.write_bytes(gzip.decompress(content) if sample.suffix == ".gz" else content)
        labels, edges = by_gvpr(plain)
        assert read(sample, "--keep-repeats") == (sorted(labels), without_loops(edges)), sample


class RandomDot:
    """Few names, so that nodes, edges, keys and subgraphs are often met again."""

    IDS = (
        *("a", "b", "c", "A", "_d1", "é", "7", "007", "-1", "1.", ".5", "nodes", '"node"', '"a"'),
        *('"b c"', r'"q\"r"', r'"s\\"', r'"t\u"', '"b\\\n c"', '"b" + " c"', '"x\ny"', '"/*#"'),
        *("<a>", "<<i>h</i>>", '<b> + " c"', '"->"', '"{"'),
    )
    GAPS = (" ",) * 8 + ("\n", "\t", " /* } **/ ", " // ;\n", "\n# {\n")

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.ids = self.random.sample(self.IDS, 6)
        self.strict = self.pick([False, False, True])
        self.kind, self.arrow = self.pick([("digraph", "->")] * 4 + [("graph", "--")])
        self.labels = 0

    def text(self):
        head = [self.keyword("strict")] * self.strict + [self.keyword(self.kind)]
        tokens = head + self.pick([[], ["g"], ['"g h"']]) + self.body(0)
        return "".join(token + self.pick(self.GAPS) for token in tokens)

    def keyword(self, word):
        return self.pick([word, word, word.upper(), word.title()])

    def several(self, counts, make):
        return [token for _ in range(self.pick(counts)) for token in make()]

    def body(self, depth):
        counts = range(3, 10) if depth == 0 else range(4)
        return ["{", *self.several(counts, lambda: self.statement(depth)), "}"]

    def statement(self, depth):
        kind = self.pick(["edges"] * 6 + ["nodes", "nodes", "node", "edge", "graph", "=", "1a"])
        if kind in ("node", "edge", "graph"):
            tokens = [self.keyword(kind), *self.attributes(depth)]
        elif kind in ("=", "1a"):
            tokens = ["rankdir", "=", "LR"] if kind == "=" else [self.pick(["7a", "1.2.3"])]
        else:
            arrows = [1, 1, 2] if kind == "edges" else [0]
            tokens = self.end(depth) + self.several(arrows, lambda: [self.arrow, *self.end(depth)])
            tokens += self.several([0, 1, 1, 2], lambda: self.attributes(depth))
        return tokens + self.pick([[], [";"]])

    def end(self, depth):
        if depth < 3 and self.random.random() < 0.25:
            name = self.pick([None, [], ["s"], ["s"], ['"t"']])
            return ([] if name is None else [self.keyword("subgraph"), *name]) + self.body(
                depth + 1
            )
        return self.node() + self.several([0, 0, 0, 1, 2], lambda: [",", *self.node()])

    def node(self):
        return [self.pick(self.ids), *self.several([0, 0, 0, 1, 2], lambda: [":", "n"])]

    def attributes(self, depth):
        return ["[", *self.several([0, 1, 2, 3], lambda: self.attribute(depth)), "]"]

    def attribute(self, depth):
        self.labels += 1
        choices = [
            ("weight", self.pick(["2", "3", '"5"', "0.5", '""'])),
            ("label", rf'"L{self.labels}\N"'),
            ("color", self.pick(["red", '"a]"', "<<b>]</b>>"])),
        ]
        # Graphviz lets a key break strictness in a subgraph, or on a reversed undirected edge.
        if not self.strict or (depth == 0 and self.kind == "digraph"):
            choices.append(("key", self.pick(["j", "k", '"k"'])))
        name, value = self.pick(choices)
        return [name, "=", value, *self.pick([[], [","], [";"]])]


def test_random_texts(read, tmp_path):
    path = tmp_path / "random.gv"
    weighted = 0
    for seed in range(TRIALS):
        path.write_text(RandomDot(seed).text(), encoding="utf-8")
        labels, edges = by_gvpr(path)
        assert read(path, "--keep-repeats") == (sorted(labels), without_loops(edges)), seed
        if not any(weight for _, _, weight in edges):
            continue
        names = {
            node: " ".join(label.replace(r"\N", node).split()) if label else node
            for node, label in labels.items()
        }
        weights = Counter()
        for source, target, weight in edges:
            if source != target:
                weights[names[source], names[target]] += float(weight or 1)
        options = ["--weighted"] + ["--names=label"] * any(labels.values())
        assert read(path, *options) == (sorted(names.values()), weights), seed
        weighted += 1
    assert weighted > TRIALS / 2
