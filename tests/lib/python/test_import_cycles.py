"""docs/cut.md's way from a real package's imports to a check that fails on a new cycle."""

import email
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from conftest import PROGRAM, ROOT


def test_the_check_passes_on_known_cycles_and_shows_a_new_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for tools in (PROGRAM.parent, Path(sys.executable).parent):
        monkeypatch.setenv("PATH", str(tools), prepend=os.pathsep)
    package = Path(shutil.copytree(Path(email.__file__).parent, "shop"))
    for module in package.rglob("*.py"):  # so that it imports itself, and not Python's own
        module.write_text(re.sub(r"\b(from|import) email\b", r"\1 shop", module.read_text()))
    [commands] = re.findall(r"(?ms)^```sh\n(pydeps .*?)^```", (ROOT / "docs/cut.md").read_text())

    def check(known):
        Path("known.tsv").write_text(known)
        return subprocess.run(["bash", "-ec", commands], capture_output=True, text=True)

    first = check("")
    assert first.returncode == 1, first.stderr  # the package was chosen for having cycles
    assert check(first.stdout).returncode == 0

    (package / "new.py").write_text("from . import errors\n")
    with (package / "errors.py").open("a") as module:
        module.write("from . import new\n")
    later = check(first.stdout)
    assert later.returncode == 1
    assert "shop.new -> shop.errors" in later.stderr
    assert "shop.errors -> shop.new" in later.stderr
