#!/usr/bin/env bash
# Stands in for sbatch, squeue, scancel and scontrol, through links of those names. Its state is in
# their folder: a queue for each cluster, and these files, which a test may write:
#   reason   tasks stay pending for this reason; without it, squeue first runs them
#   brief    the reason goes once squeue has shown it
#   limit    the most tasks that the user may have submitted
#   lose     tasks end without having run
set -euo pipefail
cd "$(dirname "$0")"
program=$(basename "$0")
echo "$program $*" >>calls
declare -A option=()
for word in "$@"; do
  [[ $word != --*=* ]] || option[${word%%=*}]=${word#*=}
done
clusters=${option[--clusters]:-${SLURM_CLUSTERS:-}}
cluster=${clusters##*,}
queue=queue-${cluster:-local}
touch "$queue"

refuse() {
  printf 'sbatch: error: %s\n' "$@" >&2
  exit 1
}

case $program in
  scontrol) echo "MaxArraySize            = 1001" ;;
  sbatch)
    [[ -z ${option[--mem]:-} || -z ${option[--mem-per-cpu]:-} ]] ||
      refuse "--mem, --mem-per-cpu, and --mem-per-gpu are mutually exclusive."
    last=${option[--array]#0-}
    if [[ -e limit ]] && (($(wc -l <"$queue") + last >= $(<limit))); then
      refuse QOSMaxSubmitJobPerUserLimit "Batch job submission failed: Job violates accounting/QOS \
policy (job submit limit, user's size and/or time limits)"
    fi
    log=${option[--output]}
    [[ $log == /* ]] || log=${option[--chdir]}/$log
    for ((index = 0; index <= last; ++index)); do
      own_log=$(sed "s/%%/\n/g; s/%a/$index/g; s/%j/1/g; s/\n/%/g" <<<"$log")
      echo "${option[--job-name]} $index ${option[--partition]:-main} ${option[--chdir]} $own_log" >>"$queue"
    done
    echo "$$${cluster:+;$cluster}"
    ;;
  squeue)
    [[ -z ${SQUEUE_PARTITION:-} ]] || exit 0
    while read -r name index partitions folder log; do
      if [[ -e reason ]]; then
        sed "s/%j/$name/; s/%F/1/; s/%K/$index/; s/%T/PENDING/; s/%P/$partitions/; s/%r/$(<reason)/" <<<"${option[--format]}"
      elif [[ ! -e lose ]]; then
        (cd "$folder" && SLURM_ARRAY_TASK_ID=$index sh task.sh &>"$log" </dev/null) || true
      fi
    done <"$queue"
    [[ -e reason ]] || : >"$queue"
    [[ ! -e brief || ! -s $queue ]] || rm -f reason
    ;;
  scancel) [[ -n ${SCANCEL_PARTITION:-} ]] || sed -i "/^${option[--name]} /d" "$queue" ;;
esac
