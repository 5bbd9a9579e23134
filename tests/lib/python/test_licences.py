"""The wheel gets the licence of each library in it, or is not made."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(
    not shutil.which("dpkg") or not any(Path("/usr/share/doc").glob("libtbb12/copyright")),
    reason="oneTBB is not from a Debian package",
)


def add_licences(root, wheel, library):
    for folder in ("eulerank-1.dist-info", "eulerank.libs"):
        (wheel / folder).mkdir()
    (wheel / "eulerank.libs" / library).touch()
    command = [sys.executable, root / "scripts/add_licences.py", wheel]
    return subprocess.run(command, capture_output=True, text=True)


def test_whole_texts_are_added(root, tmp_path):
    assert add_licences(root, tmp_path, "libtbb-0123abcd.so.12").stderr == ""
    folder = tmp_path / "eulerank-1.dist-info/licenses/third-party"
    assert "libtbb-0123abcd.so.12: libtbb12.txt" in (folder / "INDEX.txt").read_text()
    assert "TERMS AND CONDITIONS" in (folder / "Apache-2.0.txt").read_text()
    assert "Redistribution and use" in (folder / "nanobind.txt").read_text()
    assert "Permission is hereby granted" in (folder / "robin-map.txt").read_text()


def test_a_library_of_unknown_origin_is_refused(root, tmp_path):
    result = add_licences(root, tmp_path, "libunheardof-0123abcd.so.1")
    assert result.returncode == 1
    assert "libunheardof.so.1 is from no Debian package" in result.stderr
