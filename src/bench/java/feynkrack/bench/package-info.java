/** JMH benchmarks of the linear solver's kernels. */
@NullMarked
package feynkrack.bench;

import org.jspecify.annotations.NullMarked;
