/** What the solver hands to whoever listens to its steps. */
@NullMarked
package feynkrack.solution;

import org.jspecify.annotations.NullMarked;
