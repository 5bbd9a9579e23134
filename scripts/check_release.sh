#!/usr/bin/env bash
# scripts/check_release.sh [PART...]: what a release must pass besides .ci/run. All of it takes
# hours, needs root, and wants an idle machine. Name some parts to run only those.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

all_parts=(tests address thread install oldest bookworm trixie slurm gate history workflow wheel fuzz)

check() {
  case $1 in
    tests) EULERANK_LONG_TRIALS=1 ./test.sh ;;
    address | thread) EULERANK_LONG_TRIALS=1 scripts/sanitize.sh "$1" ;;
    install) tests/install_test.sh --all ;;
    oldest) tests/oldest_versions_test.sh ;;
    bookworm | trixie) tests/bare_debian_test.sh "$1" ;;
    slurm | gate | history) "tests/$1_test.sh" ;;
    workflow) tests/workflow_test.sh --timed ;;
    wheel) scripts/build_wheel.sh ;;
    fuzz) scripts/fuzz.sh ;;
    *) fail "there is no part '$1'. The parts are: ${all_parts[*]}" ;;
  esac
}

cd "$root"
parts=("$@")
((${#parts[@]} > 0)) || parts=("${all_parts[@]}")
for part in "${parts[@]}"; do
  echo "== [$SECONDS s] $part"
  check "$part"
done
echo "== [$SECONDS s] passed: ${parts[*]}"
