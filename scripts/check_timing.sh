#!/usr/bin/env bash
# scripts/check_timing.sh REVISION [OPTION...]: times this checkout against a git revision.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

[[ $# -ge 1 ]] || fail "name the revision to compare with, such as main"
make_scratch
git clone -q --shared --no-checkout "$root" "$scratch"
git -C "$scratch" checkout -q --detach "$(git -C "$root" rev-parse "$1^{commit}")"
build "$scratch" "$scratch/build" eulerank_cli
build "$root" "$root/build" eulerank_cli
"$root/build/eulerank" compare-builds "$scratch/build/eulerank" "$root/build/eulerank" "${@:2}"
