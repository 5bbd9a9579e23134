#!/usr/bin/env bash
# scripts/sanitize.sh address: the C++ tests under AddressSanitizer and UBSan.
# scripts/sanitize.sh thread: the tests of the parallel code under ThreadSanitizer.
# With --build-only after either, it runs none.
# EULERANK_LONG_TRIALS adds the slowest tests, the real graphs, and more shapes and thread counts.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

# These suites start the program thousands of times, and a start takes ten times as long under
# AddressSanitizer. So the short form runs only a sample of their tests.
slow_suites='^(EveryCommand/|(GatedVariants|HistoryCommand|MockSlurm|OwnSolver|Placements|Revisions|Study|'
slow_suites+='SweepOfCommand|TimingGate|Writing)\.|RunCommand\.(Killed|RunsCellsSide|MeasuresACellAlone|DoesOnly))'
their_samples='KeepsEdits/(run|report|solve)|HaveAHistoryEach|GivesTheRecordsOfALocalRunFor|AreKeptAsRecords|'
their_samples+='RunsEachCombination|InterruptedExtendedEdited|KeepsAFilesPermissions|HasItsCountersHeld'

folder=$root/build-${1:-}
case ${1:-} in
address)
  need_packages "${sanitizer_packages[@]}"
  # Clang instruments twice as fast as GCC. The code knows of the sanitizer by GCC's macro. Without
  # -no-pie, each start would relocate half a million pointers.
  CXX=clang++-16 configure "$root" "$folder" tests -DCMAKE_BUILD_TYPE=None -DCMAKE_EXE_LINKER_FLAGS=-no-pie \
    -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D__SANITIZE_ADDRESS__"
  compile "$folder" all
  [[ ${2:-} != --build-only ]] || exit 0
  need_test_packages
  if [[ -n ${EULERANK_LONG_TRIALS:-} ]]; then
    run_tests "$folder"
  else
    mkdir -p "$folder/no-real-graphs"
    export EULERANK_DATA_DIR=$folder/no-real-graphs
    run_tests "$folder" -E "$slow_suites"
    run_tests "$folder" -R "$their_samples"
  fi
  ;;
thread)
  # The sanitizer cannot see how a prebuilt oneTBB orders its tasks, so plain threads stand in.
  configure "$root" "$folder" tests -DCMAKE_BUILD_TYPE=None -DEULERANK_WITH_LEMON=OFF \
    -DCMAKE_CXX_FLAGS="-O1 -g1 -fsanitize=thread -I$root/tests/plain_threads"
  compile "$folder" lib_test lib_solve_test
  [[ ${2:-} != --build-only ]] || exit 0
  # These are too slow here, and run under AddressSanitizer. The short form also leaves out the
  # slowest shapes.
  slow='FailedAllocation|StoppedHalfway'
  [[ -n ${EULERANK_LONG_TRIALS:-} ]] ||
    slow+='|SameBytes/(grid|ring|star|taxonomy|tournament|web)|SameOnAny/(citations|components)'
  TSAN_OPTIONS=halt_on_error=1 with_fixed_addresses \
    ctest --test-dir "$folder" "${ctest_options[@]}" -E "$slow" \
    -R 'OnThreads|^(Solve|Team|StrongComponents|Graph)\.|AcrossChunks'
  ;;
*) fail "say which: address or thread" ;;
esac
