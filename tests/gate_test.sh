#!/usr/bin/env bash
# Tries the two gates on builds that were made worse on purpose. It measures time, so it is no part
# of ./test.sh, and wants an otherwise idle machine.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

trials=20
make_scratch
build "$root" "$root/build" eulerank_cli
eulerank=$root/build/eulerank
project_files . | tar -c -C "$root" --null -T - | tar -x -C "$scratch"

# worsen FILE SED-SCRIPT NAME: builds a copy with that one edit, as $scratch/NAME.
worsen() {
  sed "$2" "$root/$1" >"$scratch/$1"
  ! cmp -s "$root/$1" "$scratch/$1" || fail "the edit no longer applies to $1"
  build "$scratch" "$scratch/build" eulerank_cli
  cp "$scratch/build/eulerank" "$scratch/$3"
  cp "$root/$1" "$scratch/$1"
}

# count STATUS PROGRAM: in how many trials the timing gate ends so.
count() {
  local trial status hits=0
  for ((trial = 0; trial < trials; ++trial)); do
    status=0
    "$eulerank" compare-builds "$eulerank" "$2" >/dev/null || status=$?
    hits=$((hits + (status == $1)))
  done
  echo "$hits"
}

worsen lib/src/solve/paper/refine.cc 's/= std::min(dst\[v\], dst\[u\] - 1)/= 0/' no-start-values
worsen lib/src/solve/driver.cc \
  's/^ *solution.stats.solve_seconds =/for (const double t = stopwatch.Seconds(); stopwatch.Seconds() < 1.25 * t;) {}\n&/' slower

"$eulerank" run regression.yaml --no-report --out "$scratch/base" 2>/dev/null
"$scratch/no-start-values" run regression.yaml --no-report --out "$scratch/new" 2>/dev/null
! "$eulerank" compare "$scratch/base" "$scratch/new" >"$scratch/table" ||
  fail "the exact gate missed a Refine without its start values"
grep REGRESSION "$scratch/table"

passed=$(count 0 "$eulerank")
echo "A build against itself passed $passed times in $trials."
caught=$(count 1 "$scratch/slower")
echo "A slowdown of 25% was caught $caught times in $trials."
((passed == trials && caught >= trials - 1))
