#!/usr/bin/env bash
# ./test.sh [CTEST OPTION...]: installs what is missing, builds, and runs the tests.
# Tests on real graphs are skipped unless EULERANK_DATA_DIR names the folder that has them.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/scripts/common.sh"

if [[ -n ${EULERANK_DATA_DIR:-} ]]; then EULERANK_DATA_DIR=$(realpath -m "$EULERANK_DATA_DIR"); fi
build "$root" "$root/build" all -DEULERANK_WARNINGS_AS_ERRORS="${CI:-OFF}"
run_tests "$root/build" "$@"
