#!/usr/bin/env bash
# Uses eulerank from outside the checkout, as a user would: installed, with find_package.
# With --all, also through FetchContent (the last commit), and from the .deb, which it installs on
# this machine and removes again.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

make_scratch
build "$root" "$root/build" eulerank_cli
cp -r "$root/tests/consumer" "$scratch/"
cp "$root/examples/ranks.cc" "$scratch/consumer/"
cd "$scratch"

# consume FOLDER [CMAKE OPTION...], with the harness's dependencies out of reach.
consume() {
  cmake -S consumer -B "$1" --no-warn-unused-cli "${@:2}" \
    -DCMAKE_DISABLE_FIND_PACKAGE_{benchmark,CLI11,CURL,GTest,nlohmann_json,yaml-cpp}=ON >/dev/null
  cmake --build "$1" --parallel "$(nproc)" >/dev/null
  [[ $("$1/ranks") == "0 0 0 1 " ]] || fail "the example printed something else ($1)"
  echo "$1: the example works"
}

# try PREFIX [RUN OPTION...]
try() {
  rm -rf results
  [[ $("$1/bin/eulerank" solve "$1/share/eulerank/datasets/example.txt" --json) =~ \"eulerian_edges\":\ ?16 ]] ||
    fail "solve went wrong ($1)"
  "$1/bin/eulerank" run quick.yaml "${@:2}" >/dev/null 2>log || fail "$(cat log)"
  [[ -s results/quick/plots/efficiency.svg ]] || fail "no figure was drawn ($1)"
  echo "$1: the program works"
}

cmake --install "$root/build" --prefix prefix >/dev/null
try prefix --filter example
[[ -s prefix/share/doc/eulerank/docs/recipes.md ]] || fail "the page that errors name is missing"
consume find_package -DCMAKE_PREFIX_PATH="$scratch/prefix"
consume core -DCMAKE_PREFIX_PATH="$scratch/prefix" -DEULERANK_TARGET=core \
  -DCMAKE_DISABLE_FIND_PACKAGE_{LibArchive,pugixml,ZLIB}=ON
[[ $(nm -C --defined-only "$(find prefix -name libeulerank.a)") == *eulerank::Decompose* ]] ||
  fail "-leulerank alone would not link"
[[ ${1:-} == --all ]] || exit 0

consume FetchContent -DEULERANK_URL="file://$root" -DEULERANK_COMMIT="$(git -C "$root" rev-parse HEAD)" \
  -DCMAKE_UNITY_BUILD=ON
consume FetchContent-core -DEULERANK_URL="file://$root" -DEULERANK_COMMIT="$(git -C "$root" rev-parse HEAD)" \
  -DCMAKE_UNITY_BUILD=ON -DEULERANK_TARGET=core -DCMAKE_DISABLE_FIND_PACKAGE_{LibArchive,pugixml,ZLIB}=ON

need_packages dpkg-dev file
! dpkg -s eulerank &>/dev/null || fail "a package eulerank is installed already: remove it first"
cpack --config "$root/build/CPackConfig.cmake" -B package >/dev/null
dpkg-deb --field package/eulerank_*.deb Depends
trap 'as_root dpkg --remove eulerank; rm -rf "$scratch"' EXIT
as_root dpkg --install package/eulerank_*.deb
try /usr
consume deb
