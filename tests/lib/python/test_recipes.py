"""Each recipe of docs/recipes.md gives the right edges, and the refusals name those recipes."""

import csv
import os
import re
import subprocess
import sys
from pathlib import Path

import pandas
import pytest
from conftest import PROGRAM, ROOT

SECTIONS = re.findall(r"(?ms)^## (.*?)\n(.*?)(?=^## |\Z)", (ROOT / "docs/recipes.md").read_text())
RECIPES = {heading: re.findall(r"(?ms)^```sh\n(.*?)^```", text) for heading, text in SECTIONS}

EXPORTED = ROOT / "tests/data/exported"
TREES = "ash>birch birch>cedar cedar>ash cedar>elm elm>fir fir>elm ash>fir fir>hazel birch>hazel"
SHOP = "shop.cart>shop.pay shop.pay>shop.cart shop.pay>shop.mail"
JAVA = f"{SHOP} shop.cart>java.lang shop.pay>java.lang shop.mail>java.lang"
MAVEN = "shop:cart>shop:pay shop:pay>shop:mail"
CYCLE = "a>b b>c c>a"

CHART = """graph TD;
  %% a note
  a["A (x]"] -->|yes| b((B)):::c; b -- go --> c{C}
  c -.-> a & d-e
"""
ONTOLOGY = (
    "format-version: 1.2\n\n[Term]\nid: a\nis_a: b ! two\n[Term]\r\nid: b\r\nis_a: c\r\n"
    "[Term]\nid: c\nis_a: a\n[Typedef]\nid: r\nis_a: s\n"
)
GDF = (
    "nodedef>name VARCHAR\na\nb\nc\n"
    "edgedef>node1 VARCHAR,node2 VARCHAR, weight DOUBLE\r\na,b,1\r\nb,c,2\nc,a,1.5\nb,a,0\n"
)
GROUPED = (
    pandas.DataFrame({"source": [*"aab"], "target": [*"bbc"], "n": 1, "m": 2})
    .groupby(["source", "target"])
    .sum()
)
DL = "DL n=3\nformat = edgelist1\nlabels embedded:\ndata:\na b\nb c\nc a\n"


def sample(heading, source, edges, *options, recipe=0, refused=True):
    """`source` is a file or its content. If it is refused, the message must name the heading."""
    name = source.name if isinstance(source, Path) else heading
    return pytest.param(heading, recipe, source, edges, options, refused, id=name)


SAMPLES = [
    sample("Filtering rows", 'from,to,n\na,b,"2"\n"b,5",a,1\nb,c,10\n', "a>b b>c", refused=False),
    sample(
        "Filtering rows",
        'digraph { "shop.a" -> { "shop.b" "java.c" } }',
        "shop.a>shop.b",
        recipe=1,
        refused=False,
    ),
    sample("jdeps", EXPORTED / "jdeps.txt", JAVA, refused=False),
    sample("jdeps", EXPORTED / "jdeps.dot", JAVA, refused=False),
    sample("Maven", EXPORTED / "maven.dot", MAVEN, refused=False),
    sample("Maven", EXPORTED / "maven-dot.log", MAVEN),
    sample("Maven", EXPORTED / "maven-tree.log", MAVEN),
    sample("JSON", EXPORTED / "networkx.json", TREES, "--weighted"),
    sample(
        "JSON", EXPORTED / "madge.json", "cart.js>pay.js pay.js>cart.js pay.js>mail.js", recipe=1
    ),
    sample("Drawn trees", EXPORTED / "npm-ls.txt", "cart@1.0.0>pay@1.0.0 pay@1.0.0>mail@1.0.0"),
    sample("Drawn trees", "a\n+--- project :b\n|    \\--- c\n\\--- d\n", "a>:b :b>c a>d"),
    sample("Mermaid", CHART, f"{CYCLE} c>d-e"),
    sample("PGN", EXPORTED / "chess.pgn", "Birch,_B>Ash,_A Ash,_A>Cedar,_C", "--winner=Result"),
    sample("Ballots", "a, b,c\r\nc,d,\r\n", "b>a c>a c>b d>c", "--keep-repeats", refused=False),
    sample("OBO", ONTOLOGY, CYCLE),
    sample("Parquet", EXPORTED / "pandas.parquet", TREES),
    sample("Parquet", GROUPED.to_parquet(), "a>b b>c"),
    sample("Feather", EXPORTED / "pandas.feather", TREES),
    sample("GEXF", EXPORTED / "networkx.gexf", TREES, "--weighted"),
    sample("DL", DL, CYCLE, "--names=name"),
    sample("GDF", GDF, CYCLE, "--weighted"),
    sample("TGF", "1 Ann\n2 Bob\n3 Cy\n#\n1 2 likes\n2 3\n", "1>2 2>3"),
    sample("KONECT's dynamic lists", ROOT / "tests/data/everyday/konect-dynamic.txt", "1>2 2>3"),
    sample("Rows in brackets", "(1, 2)\n(2, 3)\n", "1>2 2>3"),
    sample("Numbers spelt in two ways", "from,to\n1,1e+05\n100000,1.0\n", "1>100000 100000>1"),
]


@pytest.mark.parametrize("heading, recipe, source, edges, options, refused", SAMPLES)
def test_a_recipe_gives_the_edges(
    heading, recipe, source, edges, options, refused, program, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    content = source.read_bytes() if isinstance(source, Path) else source
    Path("FILE").write_bytes(content.encode() if isinstance(content, str) else content)
    if refused:
        refusal = subprocess.run([PROGRAM, "solve", "FILE"], capture_output=True, text=True)
        assert refusal.returncode == 2
        assert f'see "{heading}" in docs/recipes.md' in refusal.stderr
    subprocess.run(["bash", "-eo", "pipefail", "-c", RECIPES[heading][recipe]], check=True)
    [converted] = Path().glob("graph.*")
    program("solve", converted, "--out", "out", *options)
    found = {
        f"{row['source']}>{row['target']}".replace(" ", "_")
        for name in ("out/dag.tsv", "out/eulerian.tsv")
        for row in csv.DictReader(Path(name).read_text().splitlines(), delimiter="\t")
    }
    assert found == set(edges.split())


def test_each_recipe_has_a_sample():
    recipes = {(heading, i) for heading, blocks in RECIPES.items() for i in range(len(blocks))}
    assert {sample.values[:2] for sample in SAMPLES} == recipes
    assert (ROOT / "docs/recipes.md").read_text().count("```") == 2 * len(recipes)


def test_the_page_has_each_heading_that_a_message_names():
    sources = "".join(path.read_text() for path in (ROOT / "lib").rglob("*.cc"))
    named = re.findall(r'SeeRecipe\(\s*"([^"]*)"\)', sources)
    assert len(named) == sources.count("SeeRecipe(") > 0, "give each heading as a literal"
    assert [heading for heading in named if not RECIPES.get(heading)] == []
