#!/usr/bin/env bash
# ./test.sh [CTEST OPTION...]: gets what is missing, builds, and runs the tests.
# Tests on real graphs use those that are in datasets/, or in EULERANK_DATA_DIR if that is set.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/scripts/common.sh"

if [[ -n ${EULERANK_DATA_DIR:-} ]]; then
  [[ -d $EULERANK_DATA_DIR ]] || fail "EULERANK_DATA_DIR: there is no folder $EULERANK_DATA_DIR"
  EULERANK_DATA_DIR=$(realpath "$EULERANK_DATA_DIR")
fi
configure_with_tests
compile "$root/build" all
run_tests "$root/build" "$@"
