#!/usr/bin/env bash
# clang-format, shellcheck, ruff, mypy and clang-tidy, with warnings as errors. It needs build/ as
# ./test.sh configures it, though not compiled.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

need_lint_packages
cd "$root"
project_files '*.h' '*.cc' | xargs -0 clang-format --dry-run --Werror
project_files '*.sh' .ci/run | xargs -0 shellcheck --external-sources
project_files '*.py' '*.pyi' | xargs -0 ruff format --no-cache --diff
project_files '*.py' '*.pyi' | xargs -0 ruff check --no-cache
project_files '*.py' '*.pyi' ':!tests/' | xargs -0 mypy --cache-dir build-venv/mypy

# clang-tidy spends much of its time reading other people's headers, so it gets the build's unity
# files. Its analyzer looks into the sources that those include only if "UnifiedSource" is in their
# name, and gets a budget for each function that keeps the whole to minutes.
make_scratch
jq -r '.[].file' build/compile_commands.json | grep /Unity/ | while read -r unit; do
  sed 's|^#include.*|&  // NOLINT(bugprone-suspicious-include)|' "$unit" \
    >"${unit%/*}/UnifiedSource.cc"
done
sed 's|unity_0_cxx\.cxx|UnifiedSource.cc|g' build/compile_commands.json \
  >"$scratch/compile_commands.json"
{
  jq -r '.[].file' "$scratch/compile_commands.json" | grep -v build_info
  project_files 'tests/fuzz/*.cc' | tr '\0' '\n'
} | xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy --quiet -p "$scratch" --config-file=.clang-tidy \
  --extra-arg={-Wno-unknown-warning-option,-Wno-deprecated-declarations} \
  --extra-arg={-Xclang,-analyzer-config,-Xclang,max-nodes=8000} \
  --extra-arg="-I$root/lib/src" --extra-arg="-I$root/lib/include"
