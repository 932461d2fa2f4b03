/** What the machine, or the share of it that a scheduler has granted, has to offer. */
@NullMarked
package feynkrack.machine;

import org.jspecify.annotations.NullMarked;
