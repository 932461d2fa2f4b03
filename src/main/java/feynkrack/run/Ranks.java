package feynkrack.run;

import com.sun.management.OperatingSystemMXBean;
import feynkrack.error.InputException;
import feynkrack.linalg.petsc.PetscSolver;
import feynkrack.machine.MemoryLimit;
import feynkrack.text.Figures;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** The MPI ranks of a job. A case can be checked without them, but not solved. */
record Ranks(int count, PetscSolver solver) {
    Ranks(int count) {
        this(count, new PetscSolver(count, System.getenv()));
    }

    /** Why they cannot run from here, beside a process that needs so much memory itself. */
    Optional<String> obstacle(long ownBytes) {
        try {
            solver.requireInstalled();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        long machine = Math.min(
                MemoryLimit.here().bytes(),
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize());
        long needed = ownBytes + count * solver.bytesOfARank();
        if (solver.isLocal() && needed > machine) {
            return Optional.of("FeynKrack and " + count + (count == 1 ? " rank" : " ranks") + " need about "
                    + Figures.bytes(needed)
                    + " together, and this machine has " + Figures.bytes(machine)
                    + ". Spread the ranks over several hosts: run in a Slurm job, or set FEYNKRACK_MPIRUN to"
                    + " \"mpirun --hostfile FILE\".");
        }
        return Optional.empty();
    }
}
