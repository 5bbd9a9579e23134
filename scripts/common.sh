# shellcheck shell=bash
# Sourced by the other scripts.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/packages.sh
source "$root/scripts/packages.sh"

# For the builds that pip drives. For the others, CMake says what is missing.
# shellcheck disable=SC2034
library_packages=(ca-certificates g++ libabsl-dev libarchive-dev libpugixml-dev libtbb-dev zlib1g-dev)
# shellcheck disable=SC2034
sanitizer_packages=(clang-16 libclang-rt-16-dev)

fail() {
  echo "$0: $*" >&2
  exit 1
}

# need_program PROGRAM PACKAGE
need_program() {
  command -v "$1" >/dev/null || need_packages "$2" || true
  command -v "$1" >/dev/null || fail "$1 was not found. Install it, or load its module."
}

# Installs the named PyPI packages into build-venv/, and puts its python3 first on PATH.
need_python_packages() {
  local venv=$root/build-venv
  if [[ ! -x $venv/bin/pip ]]; then
    need_packages ca-certificates python3 python3-venv
    python3 -m venv "$venv" || return
  fi
  "$venv/bin/pip" install --quiet --disable-pip-version-check "$@" >&2 || return
  export PATH=$venv/bin:$PATH
}

# Puts Graphviz's sample graphs into build/graphviz-samples. Their package is unpacked, since small
# images install nothing into /usr/share/doc.
need_graphviz_samples() (
  [[ ! -d $root/build/graphviz-samples ]] || return 0
  command -v apt-get >/dev/null && mkdir -p "$unpacked/apt/lists/partial" || return
  make_scratch
  cd "$scratch" && own_apt_get update && own_apt_get download graphviz-doc &&
    dpkg-deb --extract graphviz-doc_*.deb . &&
    mv usr/share/doc/graphviz/examples/graphs "$root/build/graphviz-samples"
) >&2

# The tests follow the recipes, compare with Graphviz, read PDFs, serve HTTPS, count instructions,
# look into the page cache, run the OR-Tools peer and pydeps, and give the Python package every
# kind of graph.
# Fails if PyPI is out of reach.
need_test_packages() {
  need_packages graphviz jq openssl perl poppler-utils python3-dev valgrind
  need_graphviz_samples || echo "Graphviz's sample graphs could not be had, so their test will fail." >&2
  command -v fincore >/dev/null || need_packages util-linux-extra
  # LaTeX is large, and cannot be unpacked without root. Its one test is skipped without it.
  [[ -z ${CI:-} ]] || need_packages texlive-latex-recommended || return
  need_python_packages igraph nanobind networkx numpy ortools pandas polars pyarrow pydeps pytest \
    rustworkx scipy
}

# From version 22 on, clang-tidy skips system headers, which makes it three times as fast.
need_lint_packages() {
  need_packages clang-format jq shellcheck
  need_python_packages 'clang-tidy==22.1.*' mypy numpy ortools pandas-stubs ruff
}

# missing_packages FOLDER NEED: those that CMake last missed there.
missing_packages() {
  sed -n "s/^$2 //p" "$1/missing-packages.txt" 2>/dev/null || true
}

# configure SOURCE FOLDER NEEDS [CMAKE OPTION...], in release mode unless an option says otherwise.
# It gets the packages that CMake misses, if they are required or of the NEEDS. Optional ones it
# tries only once, so that a machine without a network is not held up at every build.
configure() {
  local folder=$2 needs=$3 need packages log status=0 got_any=false
  # Each target is compiled as one unit, which from nothing is several times faster.
  local options=(-S "$1" -B "$folder" --log-level=NOTICE
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:4}")
  if [[ -z ${CXX:-} ]] && ! command -v c++ g++ clang++ >/dev/null; then
    can_be_root || fail "no C++ compiler was found. Load one, or name it in CXX."
    need_program g++ g++
  fi
  need_program cmake cmake
  need_program make make

  [[ -e $folder/Makefile ]] || needs+=" optional"
  # For downloads. CMake cannot tell that they are missing, and libcurl only recommends them.
  if [[ $needs == *optional* ]] && command -v apt-get >/dev/null; then
    need_packages ca-certificates || true
  fi
  log=$(cmake "${options[@]}" "${cmake_options_for_unpacked[@]}" 2>&1) || status=$?
  for need in required $needs; do
    mapfile -t packages < <(missing_packages "$folder" "$need")
    if ((${#packages[@]} > 0)) && command -v apt-get >/dev/null && need_packages "${packages[@]}"; then
      got_any=true
    fi
  done
  if $got_any; then
    cmake "${options[@]}" "${cmake_options_for_unpacked[@]}" >&2
  else
    echo "$log" >&2
    return "$status"
  fi
}

# Configures build/ with all that can be had. In CI, nothing may be left out.
configure_with_tests() {
  local python=(-DEULERANK_BUILD_PYTHON=OFF)
  if need_test_packages; then
    python=(-DEULERANK_BUILD_PYTHON=ON -DPython_EXECUTABLE="$(command -v python3)")
  else
    [[ -z ${CI:-} ]] || fail "the tests' packages could not be installed"
    echo "Without their packages, the tests of OR-Tools and of Python are left out." >&2
  fi
  configure "$root" "$root/build" "tests ${CI:+optional}" -DEULERANK_WARNINGS_AS_ERRORS="${CI:-OFF}" \
    "${python[@]}"
  [[ -z $(missing_packages "$root/build" tests) ]] || fail "the tests need GoogleTest and GoogleMock"
  [[ -z ${CI:-} || ! -s $root/build/missing-packages.txt ]] || fail "in CI, nothing may be left out"
}

# compile FOLDER TARGET...
compile() {
  cmake --build "$1" --parallel "$(nproc)" --target "${@:2}" >&2
}

# build SOURCE FOLDER TARGET [CMAKE OPTION...]
build() {
  configure "$1" "$2" "" "${@:4}"
  compile "$2" "$3"
}

ctest_options=(--output-on-failure --no-tests=error --parallel "$(nproc)" --timeout 600)
[[ -z ${EULERANK_LONG_TRIALS:-} ]] || ctest_options+=(--timeout 7200)

run_tests() {
  ctest --test-dir "$1" "${ctest_options[@]}" "${@:2}"
}

# ThreadSanitizer fails on some kernels if addresses are random. Containers may refuse to fix them.
with_fixed_addresses() {
  if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}

# Makes $scratch, a folder that is removed at exit.
make_scratch() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
}

# The tracked and new files that match, each followed by a NUL, relative to $root.
project_files() {
  git -C "$root" ls-files -z --cached --others --exclude-standard -- "$@"
}
