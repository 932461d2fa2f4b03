/** The results folder and its files. */
@NullMarked
package feynkrack.io.results;

import org.jspecify.annotations.NullMarked;
