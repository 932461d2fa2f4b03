/** Has the runs solved, each in its own process, on this machine or under Slurm. */
@NullMarked
package feynkrack.tools.study.scheduling;

import org.jspecify.annotations.NullMarked;
