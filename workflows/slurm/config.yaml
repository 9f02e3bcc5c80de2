# A profile for Snakemake 7: snakemake --profile workflows/slurm
# sbatch takes your account and partition from SBATCH_ACCOUNT and SBATCH_PARTITION.
cluster: >-
  mkdir -p slurm-logs && sbatch --parsable --no-requeue
  --job-name={rule} --output=slurm-logs/%x.%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime}
cluster-status: job-status.sh
cluster-cancel: scancel
jobs: 100
max-status-checks-per-second: 5
# Seconds for a file from another node to show.
latency-wait: 60
restart-times: 1
keep-going: true
rerun-incomplete: true
