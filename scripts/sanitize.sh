#!/usr/bin/env bash
# scripts/sanitize.sh address: all tests under AddressSanitizer and UBSan.
# scripts/sanitize.sh thread: the tests of the parallel code under ThreadSanitizer.
# With --build-only after either, it runs none.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

folder=$root/build-${1:-}
case ${1:-} in
address)
  need_test_packages
  need_packages "${sanitizer_packages[@]}"
  # Clang instruments twice as fast as GCC. The code knows of the sanitizer by GCC's macro.
  CXX=clang++-16 configure "$root" "$folder" tests -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D__SANITIZE_ADDRESS__"
  compile "$folder" all
  [[ ${2:-} == --build-only ]] || run_tests "$folder"
  ;;
thread)
  # The sanitizer cannot see how a prebuilt oneTBB orders its tasks, so plain threads stand in.
  configure "$root" "$folder" tests -DCMAKE_BUILD_TYPE=None -DEULERANK_WITH_LEMON=OFF \
    -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=thread -I$root/tests/plain_threads"
  compile "$folder" lib_{base,graph,io,solve}_test
  [[ ${2:-} == --build-only ]] || TSAN_OPTIONS=halt_on_error=1 with_fixed_addresses \
    ctest --test-dir "$folder" --output-on-failure --no-tests=error --parallel "$(nproc)" \
    -R 'OnThreads|^(Solve|Team|StrongComponents|Graph)\.|AcrossChunks' \
    -E FailedAllocation # too slow here; it runs under AddressSanitizer
  ;;
*) fail "say which: address or thread" ;;
esac
