#!/usr/bin/env bash
# scripts/build_wheel.sh: puts into dist/ a wheel for the python3 on PATH, which holds the shared
# libraries that it needs, with their licences.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_packages "${library_packages[@]}" python3-dev python3-venv
make_scratch
python3 -m venv "$scratch/venv"
export PATH=$scratch/venv/bin:$PATH
pip install --quiet --disable-pip-version-check auditwheel nanobind patchelf wheel
pip wheel --disable-pip-version-check --no-deps --wheel-dir "$scratch" "$root"
auditwheel repair --wheel-dir "$scratch/repaired" "$scratch"/eulerank-*.whl
wheel unpack --dest "$scratch/unpacked" "$scratch"/repaired/*.whl
python3 "$root/scripts/add_licences.py" "$scratch"/unpacked/*
mkdir -p "$root/dist"
wheel pack --dest-dir "$root/dist" "$scratch"/unpacked/*
