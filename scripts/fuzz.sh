#!/usr/bin/env bash
# scripts/fuzz.sh [SECONDS [FORMAT...]]: fuzzes each parser under the sanitizers, for ten minutes by
# default and one on each core. Corpora, logs and findings stay in build-fuzz/.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

seconds=${1:-600}
formats=("${@:2}")
((${#formats[@]} > 0)) || formats=(EdgeList MatrixMarket Pajek Gml GraphMl Dot Matrix Lines Workbook)
need_packages "${library_packages[@]}" "${sanitizer_packages[@]}"
build "$root/tests/fuzz" "$root/build-fuzz" all -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None
cd "$root/build-fuzz"

fuzz() {
  mkdir -p "corpus/$1"
  cp "$root/tests/data/formats/$1.txt" "corpus/$1/"
  case $1 in
    EdgeList | Matrix | Lines)
      for folder in small formats everyday exported tables; do cp -f "$root/tests/data/$folder"/* "corpus/$1/"; done
      ;;
  esac
  "./fuzz_$1" "corpus/$1" -max_total_time="$seconds" -max_len=2048 -timeout=25 \
    -artifact_prefix="$1-" 2>"$1.log" || fail "a finding: see build-fuzz/$1.log"
  echo "$1: $(tail -n 1 "$1.log")"
}

export root seconds
export -f fuzz fail
# shellcheck disable=SC2016  # the inner shell expands it
printf '%s\n' "${formats[@]}" | xargs -n 1 -P "$(nproc)" bash -ec 'fuzz "$1"' "$0"
