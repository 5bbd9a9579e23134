#!/usr/bin/env bash
# Holds the counters of build/eulerank to results/baseline. With --renew, replaces the baseline.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

build "$root" "$root/build" eulerank_cli
cd "$root"
rm -rf results/regression
build/eulerank run configs/regression.yaml --no-report
if [[ ${1:-} == --renew ]]; then
  rm -rf results/baseline
  mkdir results/baseline
  cp -r results/regression/records results/baseline/
fi
build/eulerank compare results/baseline results/regression
