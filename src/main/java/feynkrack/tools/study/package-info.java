/** Sets of runs that differ in mesh or values: solving them here or under Slurm, and comparing them. */
@NullMarked
package feynkrack.tools.study;

import org.jspecify.annotations.NullMarked;
