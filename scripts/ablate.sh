#!/usr/bin/env bash
# scripts/ablate.sh [OPTION OF run...]: times pd-u with each method alone, and without each special path.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure_with_tests
compile "$root/build" eulerank_cli eulerank-ablation
cd "$root"
mkdir -p build/shapes/weighted
while read -r file edges; do
  build/eulerank-ablation "$(basename "$file")" "$edges" >"build/shapes/$file.txt"
done <<'SHAPES'
layers 1000000
history 1000000
weighted/retention 30000
weighted/funnel 30000
weighted/drift 300000
weighted/weighted-ladder 200000
SHAPES
build/eulerank run bench/ablation/ablation.yaml "$@"
