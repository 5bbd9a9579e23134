#!/usr/bin/env bash
# tests/bare_debian_test.sh [SUITE]: runs ./reproduce.sh as a user without root or sudo, on a new
# Debian that has only a compiler and git. Making that system needs root. It is no part of ./test.sh.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

((EUID == 0)) || fail "debootstrap needs root"
need_packages debootstrap
make_scratch
chmod 755 "$scratch"
debootstrap --variant=minbase --include=g++,git "${1:-bookworm}" "$scratch" >/dev/null
rm -r "$scratch/var/lib/apt/lists" # as in a container's image
cp /etc/hosts "$scratch/etc/"
apt-config dump | grep -i '^Acquire::.*proxy' >"$scratch/etc/apt/apt.conf.d/proxy" || true
mkdir -p "$scratch/home/user/eulerank"
project_files . | tar -c -C "$root" --null -T - | tar -x -C "$scratch/home/user/eulerank"
chown -R 1000:1000 "$scratch/home/user"

# /proc is mounted in a namespace of its own, and so is gone when the command ends.
as_user() {
  unshare --mount-proc="$scratch/proc" env -u EULERANK_DATA_DIR -u LD_LIBRARY_PATH -u CXX \
    HOME=/home/user PATH=/usr/sbin:/usr/bin \
    chroot --userspec=1000:1000 "$scratch" env --chdir=/home/user/eulerank "$@"
}

results=$scratch/home/user/eulerank/results/quick
as_user ./reproduce.sh
[[ -s $results/tables/efficiency.md ]] || fail "there are no tables"

rm -r "$results/plots"
as_user build/eulerank report results/quick >/dev/null
[[ -s $results/plots/efficiency.pdf ]] || fail "outside the script, the program draws no figures"
echo "./reproduce.sh works without root."
