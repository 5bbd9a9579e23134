#!/usr/bin/env bash
# tests/bare_debian_test.sh [SUITE]: makes a new Debian that has only a compiler and git, which needs
# root. There it runs ./reproduce.sh as a user without root, and then pip install and ./test.sh as root.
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
cp -r /usr/local/share/ca-certificates "$scratch/usr/local/share/" 2>/dev/null || true # for a proxy
apt-config dump | grep -i '^Acquire::.*proxy' >"$scratch/etc/apt/apt.conf.d/proxy" || true
mkdir -p "$scratch/home/user/eulerank"
project_files . | tar -c -C "$root" --null -T - | tar -x -C "$scratch/home/user/eulerank"
chown -R 1000:1000 "$scratch/home/user"

# inside USER COMMAND... /proc is mounted in a namespace of its own, and so is gone when the command ends.
inside() {
  unshare --mount-proc="$scratch/proc" env -u EULERANK_DATA_DIR -u LD_LIBRARY_PATH -u CXX -u CI \
    HOME=/home/user PATH=/usr/sbin:/usr/bin:/sbin DEBIAN_FRONTEND=noninteractive \
    chroot --userspec="$1:$1" "$scratch" env --chdir=/home/user/eulerank "${@:2}"
}

results=$scratch/home/user/eulerank/results/quick
inside 1000 ./reproduce.sh
[[ -s $results/tables/efficiency.md ]] || fail "there are no tables"

grep -q 'BEGIN CERTIFICATE' "$scratch/home/user/eulerank/build/packages/ca-certificates.crt" ||
  fail "downloads would have no certificates"

rm -r "$results/plots"
inside 1000 build/eulerank report results/quick >/dev/null
[[ -s $results/plots/efficiency.pdf ]] || fail "outside the script, the program draws no figures"
echo "./reproduce.sh works without root."

# First, so that it has only the packages that the manual names.
read -ra packages < <(sed -n 's/^sudo apt install //p' "$root/docs/python.md")
inside 0 apt-get update -qq
inside 0 apt-get install -y -qq "${packages[@]}" >/dev/null
inside 0 python3 -m venv /venv
inside 0 /venv/bin/pip install --quiet .
inside 0 /venv/bin/python3 -c 'import eulerank; assert eulerank.decompose([(0, 1), (1, 0)]).agony == 2'
echo "pip install works."

inside 0 rm -r build
inside 0 ./test.sh
echo "./test.sh passes."
