#!/usr/bin/env bash
# scripts/ablate.sh [OPTION OF run...]: times pd-u with each method alone, and without each special path.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

configure_with_tests
compile "$root/build" eulerank_cli eulerank-ablation
cd "$root"
build/eulerank run bench/ablation/ablation.yaml "$@"
