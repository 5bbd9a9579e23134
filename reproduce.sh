#!/usr/bin/env bash
# ./reproduce.sh [CONFIG [OPTION...]]: installs what is missing, builds, and runs an experiment.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/scripts/common.sh"

build "$root" "$root/build" eulerank_cli
"$root/build/eulerank" run "${1:-quick.yaml}" "${@:2}"
