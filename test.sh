#!/usr/bin/env bash
# ./test.sh [CTEST OPTION...]: installs what is missing, builds, and runs the tests.
# Tests on real graphs use those that are in datasets/, or in EULERANK_DATA_DIR if that is set.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/scripts/common.sh"

if [[ -n ${EULERANK_DATA_DIR:-} ]]; then EULERANK_DATA_DIR=$(realpath -m "$EULERANK_DATA_DIR"); fi
need_packages "${build_packages[@]}"
if need_test_packages; then
  python=(-DEULERANK_BUILD_PYTHON=ON -DPython_EXECUTABLE="$(command -v python3)")
else
  [[ -z ${CI:-} ]] || fail "the tests' packages could not be installed"
  echo "Without their packages, the tests of OR-Tools and of Python are left out." >&2
  python=(-DEULERANK_BUILD_PYTHON=OFF)
fi
build "$root" "$root/build" all -DEULERANK_WARNINGS_AS_ERRORS="${CI:-OFF}" "${python[@]}"
run_tests "$root/build" "$@"
