#!/usr/bin/env bash
# scripts/sanitize.sh address: all tests under AddressSanitizer and UBSan.
# scripts/sanitize.sh thread: the tests of the parallel code under ThreadSanitizer.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

case ${1:-} in
address)
  need_test_packages
  build "$root" "$root/build-address" all -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_CXX_FLAGS="-Og -g1 -fsanitize=address,undefined -fno-sanitize-recover=all"
  run_tests "$root/build-address"
  ;;
thread)
  # The sanitizer cannot see how a prebuilt oneTBB orders its tasks, so plain threads stand in.
  for program in lib_{base,graph,io,solve}_test; do
    build "$root" "$root/build-thread" "$program" -DCMAKE_BUILD_TYPE=None \
      -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=thread -I$root/tests/plain_threads"
  done
  # Its memory layout needs addresses that are not random.
  TSAN_OPTIONS=halt_on_error=1 setarch -R ctest --test-dir "$root/build-thread" --output-on-failure \
    --no-tests=error --parallel "$(nproc)" -R 'OnThreads|^(Solve|Team|StrongComponents|Graph)\.|AcrossChunks' \
    -E FailedAllocation # too slow here; it runs under AddressSanitizer
  ;;
*) fail "say which: address or thread" ;;
esac
