/** A linear solver on MPI ranks, through PETSc and MUMPS. */
@NullMarked
package feynkrack.linalg.petsc;

import org.jspecify.annotations.NullMarked;
