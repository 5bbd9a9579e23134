# shellcheck shell=bash
# How the scripts get Debian packages. Root installs them. Anyone else has them unpacked into
# build/packages, which needs no rights. Sourced by common.sh.

unpacked=${root:?}/build/packages

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

can_be_root() {
  ((EUID == 0)) || sudo -n true 2>/dev/null
}

has_package() {
  [[ -e $unpacked/names/$1 ]] ||
    dpkg-query -W -f '${Status}\n' "$1" 2>/dev/null | grep -q 'ok installed'
}

# Gets those of the named packages that are missing, and fails if it cannot.
need_packages() {
  local package missing=()
  for package in "$@"; do has_package "$package" || missing+=("$package"); done
  ((${#missing[@]} > 0)) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian. Make sure that you have the equivalents of: ${missing[*]}" >&2
  elif can_be_root; then
    echo "Installing: ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
  else
    echo "Unpacking into $unpacked, since installing needs root: ${missing[*]}" >&2
    (unpack_packages "${missing[@]}" >&2) && use_unpacked_packages
  fi
}

# With lists of its own, since the system's may be old or absent.
own_apt_get() {
  apt-get -qq -o Dir::State::Lists="$unpacked/apt/lists" -o Dir::Cache="$unpacked/apt" \
    -o Debug::NoLocking=true "$@"
}

unpack_packages() {
  local deb name link debs=$unpacked/apt/archives
  mkdir -p "$unpacked"/{apt/lists/partial,names,usr/lib} "$debs/partial" && cd "$debs" || return
  ln -sfn usr/lib "$unpacked/lib"
  own_apt_get update
  own_apt_get install -y --download-only --no-install-recommends "$@" || return

  # A -dev package links to its library by relative paths, so it needs a copy beside it even if the
  # system has one.
  for deb in ./*-dev_*.deb; do
    [[ ! -e $deb ]] || dpkg-deb --field "$deb" Depends | grep -oE '[^ ,]+ \(= ' | cut -d ' ' -f 1 || true
  done | sort -u | while read -r name; do own_apt_get download "$name" || exit; done || return

  for deb in ./*.deb; do
    name=$(dpkg-deb --field "$deb" Package)
    # The C library must stay the system's, which the loader belongs to.
    [[ ! -e $unpacked/names/$name && ! $name =~ ^libc(6|-) ]] || continue
    dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$unpacked" || return
    touch "$unpacked/names/$name"
  done
  find "$unpacked/usr" -type l -lname '/*' | while read -r link; do
    if [[ -e $unpacked$(readlink "$link") ]]; then ln -sfn "$unpacked$(readlink "$link")" "$link"; fi
  done
  if [[ -e $unpacked/usr/bin/gnuplot-nox ]]; then wrap_gnuplot; fi
  # Installing would have joined them into one file. build/eulerank-fetch looks for this one.
  if [[ -e $unpacked/names/ca-certificates ]]; then
    awk 1 "$unpacked"/usr/share/ca-certificates/mozilla/*.crt >"$unpacked/ca-certificates.crt"
  fi
}

unpacked_libraries() {
  local folder
  for folder in "$unpacked"/usr/lib/*-linux-*; do printf '%s:' "$folder"; done
  echo "$unpacked/usr/lib"
}

# build/eulerank looks for this one, so that it draws figures outside the scripts too.
wrap_gnuplot() {
  cat >"$unpacked/fonts.conf" <<END
<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
END
  printf '#!/usr/bin/env bash\nFONTCONFIG_FILE=%q LD_LIBRARY_PATH=%q exec %q "$@"\n' \
    "$unpacked/fonts.conf" "$(unpacked_libraries)" "$unpacked/usr/bin/gnuplot-nox" >"$unpacked/gnuplot"
  chmod +x "$unpacked/gnuplot"
}

# They come last, so that what the user has loaded wins.
use_unpacked_packages() {
  [[ -d $unpacked/names ]] || return 0
  local libraries
  libraries=$(unpacked_libraries)
  export PATH=$PATH:$unpacked/usr/bin:$unpacked
  export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$libraries
  export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$unpacked/usr
  # The old kind of run path, which also serves the libraries' own libraries.
  cmake_options_for_unpacked=(-DCMAKE_{BUILD,INSTALL}_RPATH="${libraries//:/;}"
    -DCMAKE_{EXE,MODULE}_LINKER_FLAGS="${LDFLAGS:-} -Wl,--disable-new-dtags")
}

# shellcheck disable=SC2034 # common.sh passes them to CMake
cmake_options_for_unpacked=()
use_unpacked_packages
