"""python3 scripts/store_reference.py RUN...: replaces the reference with these finished runs.

Each RUN is a folder that is named after its config, such as results/paper. Only the records that
the manual's tables need are kept: none of a missing graph, and of the peers only the fastest on
each graph. On a real graph, draw_profile.py needs the fastest of each kind. The times of all peers
stay in every-peer.md.
"""

import json
import math
import os
import re
import shutil
import statistics
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "results/reference"
PROGRAM = os.environ.get("EULERANK_PROGRAM", ROOT / "build/eulerank")
PROFILED = ("peers", "kinds")

Record = dict[str, Any]


def seconds_at_least(record: Record) -> float:
    if record["outcome"] == "done":
        return float(statistics.median(record["seconds"]["solve"]))
    return float(record["time_limit_seconds"]) if record["outcome"] == "timed out" else math.inf


def is_peer(record: Record) -> bool:
    return bool(record["peer"] or record["cell"]["task"].startswith("lemon-"))


def kind_of_peer(record: Record) -> str:
    """Its name without the settings: lemon-cs, lemon-ns or ortools."""
    return re.sub(r"-(circulation|supply).*", "", record["cell"]["task"])


def needed_records(run: Path) -> list[Path]:
    records = {file: json.loads(file.read_text()) for file in run.glob("records/*.json")}
    needed, peers = [], defaultdict(list)
    for file, record in records.items():
        cell = record["cell"]
        if record["outcome"] == "dataset missing":
            continue
        if is_peer(record) and record["outcome"] != "failed":
            entry = (seconds_at_least(record), cell["task"], file)
            kind = kind_of_peer(record) if run.name in PROFILED and not record["synthetic"] else ""
            peers[cell["dataset"], cell["threads"], kind].append(entry)
        else:
            needed.append(file)
    return needed + [min(entries)[-1] for entries in peers.values()]


def store(run: Path) -> None:
    records = needed_records(run)
    if not records or run.resolve().is_relative_to(REFERENCE):
        sys.exit(f"{run} is not the folder of a new run")
    target = REFERENCE if run.name == "paper" else REFERENCE / run.name
    for folder in ("records", "tables", "plots"):
        shutil.rmtree(target / folder, ignore_errors=True)
    for file in target.glob("*.*"):
        file.unlink()
    (target / "records").mkdir(parents=True)
    for record in records:
        shutil.copy(record, target / "records")
    if (run / "tables/peers.md").exists():
        shutil.copy(run / "tables/times.md", target / "every-peer.md")
    subprocess.run([PROGRAM, "report", target], check=True)
    if target == REFERENCE:
        for figure in target.glob("plots/*.svg"):
            if (stored := ROOT / "plots/reference" / figure.name).exists():
                shutil.copy(figure, stored)


if __name__ == "__main__":
    for argument in sys.argv[1:] or sys.exit(__doc__):
        store(Path(argument))
