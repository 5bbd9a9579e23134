"""docs/cut.md's way from a real package's imports to a check that fails on a new cycle."""

import email
import re
import shutil
import subprocess
import sys
from pathlib import Path

from conftest import PROGRAM, ROOT


def test_the_check_passes_on_known_cycles_and_shows_a_new_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    package = Path(shutil.copytree(Path(email.__file__).parent, "mail"))
    for module in package.rglob("*.py"):  # so that it imports itself, and not Python's own
        module.write_text(re.sub(r"\b(from|import) email\b", r"\1 mail", module.read_text()))
    [command] = re.findall(r"`(pyreverse .*) FOLDER`", (ROOT / "docs/cut.md").read_text())

    def check(*options):
        tool, *arguments = command.split()
        subprocess.run([Path(sys.executable).with_name(tool), *arguments, package], check=True)
        cut = [PROGRAM, "cut", "packages.dot", "--check", *options]
        return subprocess.run(cut, capture_output=True, text=True)

    first = check()
    assert first.returncode == 1, "the package was chosen for having cycles"
    Path("known.tsv").write_text(first.stdout)
    assert check("--ignore", "known.tsv").returncode == 0

    (package / "new.py").write_text("from mail import errors\n")
    with (package / "errors.py").open("a") as module:
        module.write("import mail.new\n")
    later = check("--ignore", "known.tsv")
    assert later.returncode == 1
    assert re.search(r"(?m)^mail\.(\w+) -> mail\.(\w+) -> mail\.\1$", later.stderr)
    assert "mail.new ->" in later.stderr
