import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
PROGRAM = Path(os.environ.get("EULERANK_PROGRAM", ROOT / "build/eulerank"))


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def data_dir():
    return Path(os.environ.get("EULERANK_DATA_DIR") or ROOT / "datasets")


@pytest.fixture
def program():
    """Runs a subcommand, and returns what it printed; with --json, parsed."""

    def run(*arguments, with_messages=False):
        command = [PROGRAM, *arguments]
        out = subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True)
        return (
            json.loads(out.stdout)
            if "--json" in arguments
            else out.stderr * with_messages + out.stdout
        )

    return run
