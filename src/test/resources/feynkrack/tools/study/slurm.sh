#!/bin/sh
# A Slurm cluster of one node in the working folder, which lasts until its input ends.
# It has no authentication, so it must run in a network namespace of its own, and refuses any other.
set -eu
[ "$(ip -o link show up | wc -l)" = 0 ] || { echo "not in a fresh network namespace"; exit 1; }
ip link set lo up
ip address add 127.0.0.2/8 dev lo
mkdir state spool
echo CgroupPlugin=cgroup/v1 >cgroup.conf
cat >slurm.conf <<CONF
ClusterName=sealed
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/none
CredType=cred/none
SlurmUser=root
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=1500
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MailProg=/bin/true
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=test Nodes=localhost Default=YES
CONF
export SLURM_CONF="$PWD/slurm.conf"
slurmctld -D >slurmctld.log 2>&1 </dev/null &
slurmd -D -N localhost >slurmd.log 2>&1 </dev/null &
tries=0
until [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; do
    tries=$((tries + 1))
    [ $tries -lt 300 ] || { cat slurmctld.log slurmd.log; exit 1; }
    sleep 0.2
done
echo ready
cat >/dev/null
