"""The manual's samples print what they show, its links lead somewhere, and its tables are current.

A `console` sample shows some lines of each command's output, in order. In a `console timed` sample
the numbers may differ, since they depend on the clock. A command must exit 0, unless it ends in
`# exits 1`. The samples of a page run one after another, in one folder.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas
import pytest
from conftest import PROGRAM, ROOT

import eulerank

PAGES = [ROOT / "README.md", ROOT / "results/README.md", *sorted(ROOT.glob("docs/*.md"))]


def samples(page, language):
    """The page's blocks in that language, each with the rest of its opening line."""
    return re.findall(rf"(?ms)^```{language}\b(.*?)\n(.*?)^```", page.read_text())


def pages_with(language):
    pages = [page for page in PAGES if samples(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def shell(tmp_path, monkeypatch):
    """Runs a command line as in a new clone, and returns the finished process."""
    for folder in ("examples", "results/reference"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "datasets").mkdir()
    shutil.copy(ROOT / "datasets/example.txt", tmp_path / "datasets")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("EULERANK_DATA_DIR", raising=False)
    for program in (sys.executable, PROGRAM):  # another python3 may start many times slower
        monkeypatch.setenv("PATH", str(Path(program).parent), prepend=os.pathsep)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "gitconfig"))
    (tmp_path / "gitconfig").write_text("[user]\nname = test\nemail = test@example.org\n")
    return lambda command: subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def without_numbers(line):
    """Its words. A sign stays, and a range counts as a number, since its ends may meet."""
    number = r"(?<![\w=:/])\d[\d.]*(?:e[-+]\d+)?(?![\w.])"
    return re.sub(rf"{number}(?: to {number})?", "N", line).split()


def agree(shown, printed, timed):
    return without_numbers(shown) == without_numbers(printed) if timed else shown == printed


@pytest.mark.parametrize(
    ("old", "new", "agrees"),
    [
        ("621.6", "80.25", True),
        ("6e-08", "0.0012", True),
        ("1.10 to 1.24", "1.24", True),
        ("| REGRESSION |", "|  REGRESSION  |", True),
        ("REGRESSION", "unsure", False),
        ("+621.6", "-621.6", False),
        ("time", "memory", False),
        ("t1", "t2", False),
        ("tries=4", "tries=1", False),
        ("5be1c0d7a9f2", "7be1c0d7a9f2", False),
        ("a stack", "a comment", False),
    ],
)
def test_a_timed_line_may_differ_only_in_its_numbers(old, new, agrees):
    line = (
        "| grid/walk:tries=4/t1 | REGRESSION | time +621.6% (p = 6e-08) | 1.10 to 1.24 |"
        " 5be1c0d7a9f2 Use a stack"
    )
    assert old in line
    assert agree(line, line.replace(old, new), timed=True) == agrees


@pages_with("console")
def test_commands_print_what_the_page_shows(page, shell):
    blocks = samples(page, "console")
    if page == ROOT / "README.md":  # what it repeats from another page is run there
        elsewhere = [block for other in PAGES[1:] for block in samples(other, "console")]
        blocks = [block for block in blocks if block not in elsewhere]
    for options, block in blocks:
        assert block.startswith("$ "), block
        for command, shown in re.findall(r"(?ms)^\$ (.*?)\n(.*?)(?=^\$ |\Z)", block):
            if command.startswith("cd "):
                os.chdir(command.removeprefix("cd "))
                continue
            result = shell(command)
            assert result.returncode == int(command.endswith("# exits 1")), result.stdout
            printed = iter(result.stdout.splitlines())
            for line in shown.splitlines():
                found = any(agree(line, other, "timed" in options) for other in printed)
                assert found, f"no {line!r} in:\n{result.stdout}"


@pytest.mark.parametrize(("name", "count"), [("cut.md", 3), ("uncertainty.md", 2)])
def test_the_worked_examples_keep_their_samples(name, count):
    assert len(samples(ROOT / "docs" / name, "console")) == count


@pages_with("yaml")
def test_configs_run(page, shell):
    for number, (_, config) in enumerate(samples(page, "yaml")):
        Path(f"{number}.yaml").write_text(config)
        result = shell(f"eulerank run {number}.yaml --no-report")
        assert result.returncode == 0, result.stdout


def test_the_example_study_ends_in_one_page(shell):
    if shell("kpsewhich booktabs.sty").returncode != 0:
        pytest.skip("no LaTeX with booktabs")
    assert shell("eulerank run examples/study.yaml --filter grid/").returncode == 0
    result = shell("pdflatex -interaction=nonstopmode examples/study.tex")
    assert result.returncode == 0, result.stdout
    assert "(1 page," in result.stdout
    assert "Overfull" not in result.stdout


def test_grouping_by_sampler_keeps_the_whole_graph(shell):
    Path("sweep.yaml").write_text(
        "{datasets: {generate: web, edges: 200}, algorithms: pd-u, fractions: [0.5, 1],"
        " samplers: [edges, walk]}"
    )
    assert shell("eulerank run sweep.yaml").returncode == 0
    names = {"pandas": pandas}
    [(_, block)] = samples(ROOT / "docs/sweeps.md", "python")
    exec(block, names)
    points = [(sampler, fraction) for _, sampler, _, fraction in names["times"].index]
    assert points == [("edges", 0.5), ("edges", 1), ("walk", 0.5), ("walk", 1)]


def test_python_prints_what_the_page_and_the_package_show(monkeypatch):
    monkeypatch.chdir(ROOT)
    page = "\n".join(block for _, block in samples(ROOT / "docs/python.md", "pycon"))
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS)
    for text in (page, eulerank.__doc__):
        names = {"decompose": eulerank.decompose}
        result = runner.run(doctest.DocTestParser().get_doctest(text, names, "docs", None, 0))
        assert result.attempted > 0
        assert result.failed == 0


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_manual_stays_short():
    assert sum(len(page.read_text().split()) for page in PAGES) <= 12_600


def test_links_lead_somewhere():
    for page in PAGES:
        for link in re.findall(r'(?:\]\(|src=")(?!https:)([^)"]+)', page.read_text()):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {link}"
            assert not anchor or anchor in anchors(target), f"{page.name}: {link}"


def test_the_reference_tables_are_those_of_their_records(shell):
    stored = {table: table.read_text() for table in Path("results").rglob("*.md")}
    runs = [records.parent for records in Path("results").rglob("records")]
    assert runs
    for run in runs:
        result = shell(f"eulerank report {run}")
        assert result.returncode == 0, result.stdout
    shutil.copytree(ROOT / "scripts", "scripts")
    Path("plots/reference").mkdir(parents=True)
    Path("results/reference/peers_summary.md").unlink()
    result = shell(f"EULERANK_PROGRAM={PROGRAM} python3 scripts/draw_profile.py")
    assert result.returncode == 0, result.stdout
    for table, text in stored.items():
        assert table.read_text() == text, table


def test_the_readme_has_the_leads_of_the_reference():
    def leads(run):
        lines = (ROOT / f"results/reference/{run}/tables/peers.md").read_text().splitlines()
        rows = [line.split(" | ") for line in lines[4:] if line.startswith("| ")]
        return {row[0].removeprefix("| "): row[5] for row in rows if "(synthetic)" not in row[0]}

    def weakest(leads):
        return min((lead for graph, lead in leads.items() if "mean" not in graph), key=float)

    papers, others = leads("peers"), leads("kinds")
    weighted = {
        graph: lead for graph, lead in others.items() if re.search("-weighted|-counts", graph)
    }
    unweighted = {graph: lead for graph, lead in others.items() if graph not in weighted}
    table = [
        re.findall(r"\d+\.\d", line)
        for line in (ROOT / "README.md").read_text().splitlines()
        if line.startswith(("| geometric mean", "| weakest case"))
    ]
    assert table == [
        [
            papers["geometric mean, the paper's 6"],
            others["geometric mean, unweighted 11"],
            others["geometric mean, weighted 7"],
        ],
        [weakest(papers), weakest(unweighted), weakest(weighted)],
    ]
