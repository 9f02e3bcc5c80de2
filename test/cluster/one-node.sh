#!/bin/bash
# A one-node Slurm with everything of its own in the folder named, until stdin closes.
# Run it in new network, host name and process namespaces: its end then ends all that it started.
set -eu
cd "$1"
PATH=$PATH:/usr/sbin:/sbin
ip link set lo up
# getaddrinfo gives Slurm no IPv4 address while 127.0.0.1 is the only one.
ip address add 127.0.0.2/8 dev lo
hostname localhost
mkdir state spool

cat > slurm.conf <<CONF
ClusterName=thalweg
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
SlurmctldLogFile=$PWD/slurmctld.log
SlurmdLogFile=$PWD/slurmd.log
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=16000
PartitionName=all Nodes=ALL Default=YES State=UP
CONF
export SLURM_CONF=$PWD/slurm.conf

mungekey --create --keyfile="$PWD/munge.key"
munged --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" --pid-file="$PWD/munged.pid" \
  --log-file="$PWD/munged.log" --seed-file="$PWD/munged.seed"
slurmctld
slurmd -N localhost
touch started
read -r _ || true
