"""python3 scripts/draw_profile.py: the reference's performance profile over all its real graphs.

Each kind of peer counts at its fastest setting for each graph, which is the one record of it that
store_reference.py keeps. `eulerank report` draws the figure, from copies named after their kind.
"""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from store_reference import PROFILED, PROGRAM, REFERENCE, ROOT, is_peer, kind_of_peer


def report_real_graphs(folder: Path) -> None:
    (folder / "records").mkdir()
    for run in PROFILED:
        for file in (REFERENCE / run).glob("records/*.json"):
            record = json.loads(file.read_text())
            if record["synthetic"]:
                continue
            if is_peer(record):
                record["cell"]["task"] = record["solver"] = kind_of_peer(record)
            (folder / "records" / file.name).write_text(json.dumps(record))
    subprocess.run([PROGRAM, "report", folder], check=True, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        report_real_graphs(Path(scratch))
        shutil.copy(f"{scratch}/tables/summary.md", REFERENCE / "peers_summary.md")
        shutil.copy(f"{scratch}/plots/profile.svg", ROOT / "plots/reference/peers_profile.svg")
