/** One run, from a case file to a results folder. */
@NullMarked
package feynkrack.run;

import org.jspecify.annotations.NullMarked;
