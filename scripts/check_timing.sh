#!/usr/bin/env bash
# scripts/check_timing.sh REVISION [OPTION...]: times this checkout against a git revision.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

[[ $# -ge 1 ]] || fail "name the revision to compare with, such as main"
make_scratch
git -C "$root" archive "$1" | tar -x -C "$scratch"
build "$scratch" "$scratch/build" eulerank_cli
build "$root" "$root/build" eulerank_cli
"$root/build/eulerank" compare-builds "$scratch/build/eulerank" "$root/build/eulerank" "${@:2}"
