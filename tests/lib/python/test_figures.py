"""Users' names in figures, as an XML parser and a PDF reader find them."""

import json
import shutil
import string
import subprocess
from xml.etree import ElementTree

import pytest

NAMES = [f"a{mark}1" for mark in string.punctuation]
NAMES += ["crawl #1", "season '24", "over $100", "100%", "%s %d %%", r"\101 \n"]
NAMES += ["&lt;", "&#65;", "<b>]]>", "x_{1}^2", "é#1"]

pytestmark = pytest.mark.skipif(not shutil.which("gnuplot"), reason="no gnuplot")


def assert_drawn(names, folder, pattern):
    in_svg, in_pdf = set(), ""
    for svg in folder.glob(pattern + ".svg"):
        texts = ElementTree.parse(svg).iter("{http://www.w3.org/2000/svg}text")
        in_svg |= {"".join(text.itertext()).strip() for text in texts}
        command = ["pdftotext", "-raw", svg.with_suffix(".pdf"), "-"]
        in_pdf += subprocess.check_output(command, text=True)
    in_svg = "\n".join(in_svg)
    assert [name for name in names if name not in in_svg] == []
    in_pdf = "".join(in_pdf.split())  # a PDF places its words, and has no blanks to rely on
    assert [name for name in names if name.replace(" ", "") not in in_pdf] == []


def run(program, root, folder, names, algorithms="pd-u"):
    graph = str(root / "datasets/example.txt")
    datasets = [{"name": name, "file": graph} for name in names]
    config = {"datasets": datasets, "algorithms": algorithms, "repetitions": 1}
    (folder / "c.yaml").write_text(json.dumps(config))
    program("run", folder / "c.yaml", "--out", folder / "run")
    return folder / "run"


def test_names_of_graphs_label_rows_and_head_panels(program, root, tmp_path):
    plots = run(program, root, tmp_path, NAMES, ["pd-u", "gr-u-r"]) / "plots"
    assert_drawn(NAMES, plots, "efficiency*")
    assert_drawn(NAMES, plots, "pn_paths*")


@pytest.mark.parametrize("start", range(7))
def test_names_stand_in_a_legend_and_on_an_axis(program, root, tmp_path, start):
    names = NAMES[start::7]  # the plot has at most 7 cells
    first = run(program, root, tmp_path, names)
    runs = ["r" + name for name in names if "/" not in name]
    for name in runs:
        shutil.copytree(first / "records", tmp_path / name / "records")
    program("trend", *(tmp_path / name for name in runs), "--out", tmp_path / "trend")
    assert_drawn([name + "/pd-u" for name in names], tmp_path / "trend", "trend")
    assert_drawn(runs, tmp_path / "trend", "trend")
