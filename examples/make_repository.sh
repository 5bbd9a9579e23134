#!/usr/bin/env bash
# examples/make_repository.sh FOLDER: makes a git repository in which to try `compare-solvers` and
# `history`. It has solver.py and benchmark.yaml, and the third of its four commits slows the solver.
set -euo pipefail

examples=$(cd "$(dirname "$0")" && pwd)
folder=${1:?give the name of a new folder}
mkdir -- "$folder"
cd -- "$folder"

# A fixed author and date give the commits the same names for everyone.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export GIT_{AUTHOR,COMMITTER}_{NAME=eulerank,EMAIL=eulerank@example.org,DATE=2026-01-01T00:00:00Z}
commit() {
  git add .
  git commit --quiet --message "$1"
}

git init --quiet --initial-branch main
cp "$examples/solver.py" "$examples/benchmark.yaml" .
echo /results/ >.gitignore
commit "Add a solver"
echo "# A comment" >>solver.py
commit "Add a comment"
sed -i 's/queue.popleft()/queue.pop()/' solver.py
commit "Use a stack"
echo "# Another" >>solver.py
commit "Add another comment"
