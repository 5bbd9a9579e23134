# shellcheck shell=bash
# Sourced by the other scripts.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

library_packages=(ca-certificates g++ libabsl-dev libarchive-dev libpugixml-dev libtbb-dev zlib1g-dev)
build_packages=("${library_packages[@]}" cmake git gnuplot-nox libbenchmark-dev libcli11-dev
  libcurl4-openssl-dev libgmock-dev libgtest-dev liblemon-dev libyaml-cpp-dev make
  nlohmann-json3-dev python3)

fail() {
  echo "$0: $*" >&2
  exit 1
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian. Make sure that you have the equivalents of: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing: ${missing[*]}" >&2
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${missing[@]}"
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

# The tests follow the conversions that messages offer, run the OR-Tools peer, and give the Python
# package every kind of graph. Fails if PyPI is out of reach.
need_test_packages() {
  need_packages graphviz jq perl python3-dev
  need_python_packages igraph nanobind networkx numpy ortools pandas pytest scipy
}

# build SOURCE FOLDER TARGET [CMAKE OPTION...], in release mode unless an option says otherwise.
# Each target is compiled as one unit, which from nothing is several times faster.
build() {
  need_packages "${build_packages[@]}"
  cmake -S "$1" -B "$2" --log-level=WARNING -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON \
    -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:4}" >&2
  cmake --build "$2" --target "$3" --parallel "$(nproc)" >&2
}

run_tests() {
  ctest --test-dir "$1" --output-on-failure --no-tests=error --timeout 600 --parallel "$(nproc)" \
    "${@:2}"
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
