#!/usr/bin/env bash
# What a user is told, and gets, on a machine that lacks something. It compiles nothing.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

make_scratch
cd "$scratch"

# expect STATUS PATTERN COMMAND...; the pattern may span the lines that CMake wraps.
expect() {
  local status=0
  "${@:3}" &>log || status=$?
  if ((status != $1)) || ! tr -s '\n ' ' ' <log | grep -qE "$2"; then
    fail "expected status $1 and '$2' of ${*:3}, but got $status: $(<log)"
  fi
}
try_cmake() { cmake -S "$root" -B build -U 'CMAKE_DISABLE_*' "$@"; }

echo "== All that is missing is named at once"
expect 1 'pugixml 1.11 or later.*libpugixml-dev.*CLI11.*libcli11-dev.*modules' \
  try_cmake -DCMAKE_DISABLE_FIND_PACKAGE_{pugixml,CLI11}=ON
[[ $(missing_packages build required | xargs) == "libpugixml-dev libcli11-dev" ]] ||
  fail "the scripts would get other packages"

echo "== A version that is too old is named, and not remembered"
mkdir old
touch old/TBBConfig.cmake
echo 'set(PACKAGE_VERSION 2020.3)' >old/TBBConfigVersion.cmake
expect 1 'TBB 2021.5 or later \(found 2020.3\)' try_cmake -DTBB_DIR="$scratch/old"
expect 0 'Build files' try_cmake

echo "== What is optional is left out, even a Python that the cache asks for"
expect 0 'without CURL.*without LEMON.*without GTest.*without Python 3.11' \
  try_cmake -DCMAKE_DISABLE_FIND_PACKAGE_{CURL,GTest}=ON -DLEMON_LIBRARY=OFF \
  -DEULERANK_BUILD_PYTHON=ON -DPython_EXECUTABLE=/bin/false

echo "== The first build gets the certificates that downloads need"
on_bare_debian() (
  # shellcheck disable=SC2317 # configure calls them
  {
    need_packages() { echo "getting $*"; }
    apt-get() { :; }
    cmake() { :; }
  }
  "$@"
)
expect 0 'getting ca-certificates' on_bare_debian configure "$root" first ""

echo "== Without apt, the scripts say what to load"
mkdir bin
find /usr/bin -maxdepth 1 ! -name 'apt*' ! -name 'dpkg*' ! -name sudo ! -name setarch -exec ln -st bin {} +
without_apt() { PATH=$scratch/bin "$@"; }
if [[ -x bin/cmake ]]; then
  expect 1 'yaml-cpp 0.6 or later.*modules' \
    without_apt configure "$root" elsewhere "" -DCMAKE_DISABLE_FIND_PACKAGE_yaml-cpp=ON
  rm bin/cmake
fi
expect 1 'cmake was not found' without_apt bash -c "source ${root@Q}/scripts/common.sh; configure . . ''"

echo "== ThreadSanitizer's tests run where setarch is refused"
ln -s /bin/false bin/setarch
expect 0 'it ran' without_apt with_fixed_addresses echo it ran

echo "== A mistyped data folder stops the tests"
expect 1 'no folder typo' env EULERANK_DATA_DIR=typo "$root/test.sh"
echo "All set-up checks passed."
