#!/usr/bin/env bash
# scripts/fuzz.sh [SECONDS [FORMAT...]]: fuzzes each parser under the sanitizers, for ten minutes by
# default. Corpora, logs and findings stay in build-fuzz/.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

seconds=${1:-600}
formats=("${@:2}")
((${#formats[@]} > 0)) || formats=(EdgeList MatrixMarket Pajek Gml GraphMl Dot Matrix Lines Workbook)
need_packages "${library_packages[@]}" "${sanitizer_packages[@]}"
build "$root/tests/fuzz" "$root/build-fuzz" all -DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_BUILD_TYPE=None
cd "$root/build-fuzz"
for format in "${formats[@]}"; do
  mkdir -p "corpus/$format"
  cp "$root/tests/data/formats/$format.txt" "corpus/$format/"
  case $format in
    EdgeList | Matrix | Lines)
      for folder in small formats everyday exported tables; do cp -f "$root/tests/data/$folder"/* "corpus/$format/"; done
      ;;
  esac
  "./fuzz_$format" "corpus/$format" -max_total_time="$seconds" -max_len=2048 -timeout=25 \
    -artifact_prefix="$format-" 2>"$format.log" || fail "a finding: see build-fuzz/$format.log"
  echo "$format: $(tail -n 1 "$format.log")"
done
