#!/bin/sh
# Tells Snakemake how a job stands. A killed job cannot say so itself, and would be awaited for ever.
job=${1%%;*}
# sbatch adds the cluster's name where there are several.
case $1 in *\;*) export SLURM_CLUSTERS="${1#*;}" ;; esac

if answer=$(LC_ALL=C squeue --noheader --states=all --jobs="$job" --format=%T 2>&1); then
  state=$(echo "$answer" | tail -n 1)
else
  case $answer in
    *'Invalid job id'*) state= ;;
    *'Unable to contact'* | *'imed out'* | *'Zero Bytes'*) state=PENDING ;;
    *) echo "$answer" >&2 && exit 1 ;;
  esac
fi
# The queue forgets a job some minutes after its end.
[ -n "$state" ] || state=$(sacct --noheader --allocations --parsable2 --jobs="$job" --format=State 2>/dev/null | tail -n 1)

case $state in
  # With no record of it, Snakemake goes by the job's files, which are whole or absent.
  COMPLETED | '') echo success ;;
  BOOT_FAIL | CANCELLED* | DEADLINE | FAILED | NODE_FAIL | OUT_OF_MEMORY | PREEMPTED | REVOKED | SPECIAL_EXIT | TIMEOUT) echo failed ;;
  *) echo running ;;
esac
