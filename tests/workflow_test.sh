#!/usr/bin/env bash
# Runs the steps of examples/workflow.yml on commits to a scratch repository with the example solver.
# The solver reports a time in proportion to its work, so that no verdict depends on the machine.
# With --timed it keeps its clock, and ten unchanged commits must pass: that wants an idle machine.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

build "$root" "$root/build" eulerank_cli
need_python_packages pyyaml
export PATH=$root/build:$PATH
make_scratch
python3 - "$root/examples/workflow.yml" "$scratch" <<'END'
import sys, yaml
for i, step in enumerate(yaml.safe_load(open(sys.argv[1]))["jobs"]["benchmark"]["steps"]):
    if "run" in step:
        open(f"{sys.argv[2]}/step{i}", "w").write(step["run"])
END

git init -q "$scratch/solver"
cd "$scratch/solver"
git config user.name test
git config user.email test@example.invalid
cp "$root"/examples/{benchmark.yaml,solver.py} .
unchanged=10
slower='s/^    seconds = time.*/&\n    while time.perf_counter() - started < 1.25 * seconds:\n        pass\n&/'
if [[ ${1:-} != --timed ]]; then
  unchanged=1
  slower='s/visits \* 1e-9/visits * 1.25e-9/'
  sed -i 's/"solve_seconds": seconds/"solve_seconds": visits * 1e-9/' solver.py
  sed -i 's/edges: 500/edges: 100/; /name: grid/d; /^repetitions/d' benchmark.yaml
fi
git add .
git commit -qm "The example"

# check SED-SCRIPT: commits that edit on top of the first commit, and runs the workflow on a clone.
check() {
  local step status=0
  git checkout -q --detach "$BASE"
  sed -i "$1" solver.py
  git commit -qam "An edit" --allow-empty
  rm -rf "$RUNNER_TEMP"
  git clone -q . "$RUNNER_TEMP/checkout" 2>/dev/null
  for step in "$scratch"/step*; do
    (cd "$RUNNER_TEMP/checkout" && bash -eo pipefail "$step" &>>"$RUNNER_TEMP/log") || status=1
  done
  head -n 1 "$GITHUB_STEP_SUMMARY"
  grep -q "\"social/mine/t1 visits\"" "$RUNNER_TEMP/figures.json" || fail "$(<"$RUNNER_TEMP/log")"
  grep -q "mine $(git rev-parse --short=12 HEAD) against base ${BASE:0:12}" "$GITHUB_STEP_SUMMARY" ||
    fail "the heading does not name the solver's commits"
  return "$status"
}

BASE=$(git rev-parse HEAD)
export BASE RUNNER_TEMP=$scratch/runner
export GITHUB_STEP_SUMMARY=$RUNNER_TEMP/summary GITHUB_OUTPUT=$RUNNER_TEMP/output

for ((trial = 0; trial < unchanged; ++trial)); do
  check "" || fail "an unchanged commit failed: $(<"$RUNNER_TEMP/log")"
done
! check "$slower" || fail "a commit that adds 25% to the time passed"
grep "REGRESSION | time" "$GITHUB_STEP_SUMMARY"
! check 's/"visits": visits/"visits": visits * 1.05/' || fail "a commit that adds 5% to a counter passed"
grep "REGRESSION | .*visits" "$GITHUB_STEP_SUMMARY"
echo "The example workflow passes unchanged commits, and fails slower ones and ones with more work."
