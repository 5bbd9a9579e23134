#!/usr/bin/env bash
# Tries the Slurm launcher on a real one-node cluster, which it starts on 127.0.0.1 and stops again.
# It must run as root, and is no part of ./test.sh.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

((EUID == 0)) || fail "Slurm's daemons need root"
need_packages jq munge slurm-client slurmctld slurmd
build "$root" "$root/build" eulerank_cli
eulerank=$root/build/eulerank
make_scratch
cd "$scratch"
chmod 755 .
daemons=()
trap 'scancel --me || true; kill "${daemons[@]}" || true; wait; rm -rf "$scratch"' EXIT

# await COMMAND...: for up to a minute.
await() {
  for _ in {1..120}; do
    if "$@" &>/dev/null; then return; fi
    sleep 0.5
  done
  fail "gave up waiting for: $*"
}
prints() { [[ $("${@:2}") == "$1" ]]; }
queued() { squeue --noheader --array | wc -l; }

export SLURM_CONF=$scratch/slurm.conf
cat >slurm.conf <<END
ClusterName=trial
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$scratch/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=100
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MaxArraySize=4
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=main Nodes=ALL Default=YES
PartitionName=short Nodes=ALL MaxTime=1
END
mkdir state spool
mungekey --create --keyfile munge.key
munged --foreground --force --key-file "$scratch/munge.key" --socket "$scratch/munge.socket" \
  --pid-file "$scratch/munge.pid" --seed-file "$scratch/munge.seed" &>munged.log &
daemons+=($!)
await test -S munge.socket
slurmctld -D &>slurmctld.log &
daemons+=($!)
slurmd -D &>slurmd.log &
daemons+=($!)
await prints idle sinfo --noheader --format=%T

cat >sweep.yaml <<'END'
datasets: [{name: "a'; touch hacked; $(touch hacked)", generate: social, edges: 5000}, Gplus2]
algorithms: [pd-u, gr-u-r, ds-u]
threads: [1, 2]
fractions: [0.5, 1]
time_limit: 60
memory_limit_mb: 500
END
out="it's a \$folder, 100%a%j"
on_slurm() { "$eulerank" run sweep.yaml --launcher slurm --out "$out" "$@"; }

echo "== Held cells are submitted once, in arrays within the limit, with their resources"
scontrol update PartitionName=main State=DOWN
on_slurm --detach
on_slurm --detach
prints 12 queued || fail "expected 12 queued cells"
[[ $(squeue --noheader --array --format='%c %m %l' | sort -u | xargs) == "1 756M 16:00 2 756M 16:00" ]] ||
  fail "the resources are not the config's"
[[ $(on_slurm --status | grep -c PENDING) == 12 ]] || fail "--status does not show them"

echo "== Cancelling empties the queue"
on_slurm --cancel
await prints 0 queued

echo "== The cluster gives the records that a local run gives"
scontrol update PartitionName=main State=UP
on_slurm >/dev/null
"$eulerank" run sweep.yaml --out local --no-report 2>/dev/null
results() { jq -c '[.cell, .outcome, .graph, .certified, .counters, .series]' "$1"/records/*.json; }
diff <(results local) <(results "$out")
[[ $(results "$out" | grep -c '"done"') == 12 ]] || fail "expected 12 finished cells"
[[ -z $(find . -name hacked) ]] || fail "a name was run as a command"
[[ $(on_slurm --detach 2>&1) != *submitted* ]] || fail "finished cells were submitted again"
[[ -n $(find "$out/slurm" -name 0.log -size +0) ]] || fail "the logs are missing"

echo "== Cells wait for a busy node, though one of their partitions can never take them"
sbatch --quiet --cpus-per-task=2 --output=/dev/null --wrap 'sleep 15'
await prints RUNNING squeue --noheader --format=%T
cat sweep.yaml - <<<'sbatch: ["--partition=main,short"]' >either.yaml
"$eulerank" run either.yaml --launcher slurm --out either --filter 'pd-u/t1$' --no-report

echo "== A solver of the user's runs there too"
"$eulerank" run "$root/examples/solver.yaml" --launcher slurm --out own --filter 'mine/t1$' >/dev/null
[[ $(jq .certified own/records/*.json) == true ]] || fail "the example solver was not certified"
echo "All Slurm checks passed."
