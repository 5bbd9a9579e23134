#!/usr/bin/env bash
# Runs the README's commands in a new virtual environment, and its Python example outside the checkout.
# ./test.sh is left to the caller; it compiles and runs the C++ example.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

# The README's code blocks in that language.
blocks() {
  sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$root/README.md"
}

need_packages "${library_packages[@]}" python3-dev python3-venv
make_scratch
python3 -m venv "$scratch/venv"
export PATH=$scratch/venv/bin:$PATH
# ./test.sh has tested the optimised package. This is about its installing, so it may be slow code.
export SKBUILD_CMAKE_BUILD_TYPE=None

# As in a new clone: without downloaded graphs, on which the full tables are slow, or earlier results.
mkdir "$scratch/datasets"
export EULERANK_DATA_DIR=$scratch/datasets
blocks sh | grep -v '^\./test\.sh' | sed -E "s|results/|$scratch/&|; s|^\./reproduce\.sh[^#]*|& --out $scratch/run\$LINENO |" \
  >"$scratch/commands"
(cd "$root" && bash -eux "$scratch/commands")

cd "$scratch"
blocks python >example.py
promised=$(sed -n 's/^print(.*)  # //p' example.py)
printed=$(python3 example.py)
[[ -n $printed && $printed == "$promised" ]] || fail "the Python example printed: $printed"
echo "The README's commands and its Python example work."
