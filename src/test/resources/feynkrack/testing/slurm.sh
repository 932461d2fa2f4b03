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
cat more.conf >>slurm.conf
export SLURM_CONF="$PWD/slurm.conf"
tries=0
again() {
    tries=$((tries + 1))
    [ $tries -lt 600 ] || { cat ./*.log; exit 1; }
    sleep 0.2
}
if grep -q slurmdbd more.conf; then
    mariadb-install-db --no-defaults --user=root --datadir="$PWD/database" --force --skip-test-db \
        --innodb-log-file-size=8M >install.log 2>&1
    mariadbd --no-defaults --user=root --datadir="$PWD/database" --socket=socket --bind-address=127.0.0.1 \
        --skip-grant-tables --innodb-log-file-size=8M --innodb-flush-log-at-trx-commit=0 >database.log 2>&1 </dev/null &
    cat >slurmdbd.conf <<CONF
AuthType=auth/none
DbdHost=localhost
SlurmUser=root
StorageType=accounting_storage/mysql
StorageHost=127.0.0.1
StorageUser=root
PidFile=$PWD/slurmdbd.pid
CONF
    chmod 600 slurmdbd.conf
    until [ -S database/socket ]; do again; done
    slurmdbd -D >slurmdbd.log 2>&1 </dev/null &
    until sacctmgr -i add cluster sealed >accounts.log 2>&1; do again; done
fi
slurmctld -D >slurmctld.log 2>&1 </dev/null &
slurmd -D -N localhost >slurmd.log 2>&1 </dev/null &
until [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; do again; done
echo ready
cat >/dev/null
