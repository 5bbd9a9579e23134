#!/usr/bin/env bash
# ./reproduce.sh [CONFIG] [OPTION...]: installs what is missing, builds, and runs an experiment.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/scripts/common.sh"

# For the commands that the summary suggests.
printf -v EULERANK_RERUN '%q ' "$0" "$@"
export EULERANK_RERUN=${EULERANK_RERUN% }

[[ $# -gt 0 && $1 != -* ]] || set -- quick.yaml "$@"
build "$root" "$root/build" eulerank_cli
exec "$(dirname "$0")/build/eulerank" run "$@"
