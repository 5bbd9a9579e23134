"""add_licences.py FOLDER: adds to an unpacked wheel the licences of all that it holds of others.

That is the shared libraries that auditwheel copied in, whose texts come from their Debian packages,
and nanobind, which is compiled in. It fails if it cannot find one.
"""

import re
import shutil
import subprocess
import sys
from importlib.metadata import files
from pathlib import Path

COMMON_LICENCES = Path("/usr/share/common-licenses")


def debian_package_of(library: Path) -> str:
    original = re.sub(r"-[0-9a-f]{8}(?=[.-])", "", library.name, count=1)  # auditwheel adds a hash
    found = subprocess.run(["dpkg", "--search", f"*/{original}"], capture_output=True, text=True)
    if found.returncode != 0:
        sys.exit(f"{original} is from no Debian package, so its licence is unknown")
    return found.stdout.partition(":")[0]


def add_debian_licence(package: str, folder: Path) -> None:
    notice = Path("/usr/share/doc", package, "copyright")
    shutil.copyfile(notice, folder / f"{package}.txt")
    # Debian's notices only point to the usual licences.
    for name in re.findall(r"common-licenses/([\w.+-]*\w)", notice.read_text(errors="replace")):
        shutil.copyfile(COMMON_LICENCES / name, folder / f"{name}.txt")


def add_nanobind_licences(folder: Path) -> None:
    paths = {file.name: Path(str(file.locate())) for file in files("nanobind") or []}
    shutil.copyfile(paths["LICENSE"], folder / "nanobind.txt")
    # Its hash map has its licence in the first comment of its header.
    notice, end, _ = paths["robin_map.h"].read_text().partition("*/")
    (folder / "robin-map.txt").write_text(notice + end + "\n")


def main(wheel: Path) -> None:
    [metadata] = wheel.glob("*.dist-info")
    folder = metadata / "licenses" / "third-party"
    folder.mkdir(parents=True)
    add_nanobind_licences(folder)
    index = ["_core: nanobind.txt, robin-map.txt\n"]
    for library in sorted(wheel.glob("*.libs/*")):
        package = debian_package_of(library)
        add_debian_licence(package, folder)
        index.append(f"{library.name}: {package}.txt\n")
    (folder / "INDEX.txt").write_text("".join(index))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
