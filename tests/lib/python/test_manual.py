"""The manual's samples print what they show, its links lead somewhere, and its tables are current.

A `console` sample shows some lines of each command's output, in order. In a `console timed` sample
only their first three words must agree, since the rest depends on the clock. A command must exit 0,
unless it ends in `# exits 1`. The samples of a page run one after another, in one folder.
"""

import doctest
import os
import re
import shutil
import subprocess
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
    monkeypatch.setenv("PATH", str(PROGRAM.parent), prepend=os.pathsep)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "gitconfig"))
    (tmp_path / "gitconfig").write_text("[user]\nname = test\nemail = test@example.org\n")
    return lambda command: subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def agree(shown, printed, timed):
    return shown.split()[:3] == printed.split()[:3] if timed else shown == printed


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
    for table, text in stored.items():
        assert table.read_text() == text, table
