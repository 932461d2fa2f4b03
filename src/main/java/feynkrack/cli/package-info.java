/** The command line. */
@NullMarked
package feynkrack.cli;

import org.jspecify.annotations.NullMarked;
