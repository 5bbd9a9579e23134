#!/usr/bin/env bash
# Builds and tests the library with the oldest GCC and oneTBB that docs/building.md allows, which are
# those of Ubuntu 22.04. It needs Debian 12 on x86-64, and is no part of ./test.sh.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

need_packages g++-11
need_python_packages pip
make_scratch
pip install --quiet --prefix "$scratch/tbb" tbb-devel==2021.5.1 tbb==2021.5.1

# The wheel's own CMake package expects another layout.
cat >"$scratch/TBBConfig.cmake" <<END
add_library(TBB::tbb SHARED IMPORTED)
set_target_properties(TBB::tbb PROPERTIES IMPORTED_LOCATION $scratch/tbb/lib/libtbb.so.12
  INTERFACE_INCLUDE_DIRECTORIES $scratch/tbb/include)
END
echo 'set(PACKAGE_VERSION 2021.5.1)' >"$scratch/TBBConfigVersion.cmake"
configure "$root" "$scratch/build" tests -DCMAKE_CXX_COMPILER=g++-11 -DTBB_DIR="$scratch" \
  -DCMAKE_BUILD_TYPE=None
compile "$scratch/build" eulerank_cli lib_test lib_solve_test
ldd "$scratch/build/eulerank" | grep -F "$scratch/tbb" || fail "another oneTBB was linked"
run_tests "$scratch/build" -R '^(Arena|Team|Solve)\.|^InterruptedOnThreads\.AStopRequest'
"$scratch/build/eulerank" run quick.yaml --filter example --out "$scratch/run" >/dev/null
