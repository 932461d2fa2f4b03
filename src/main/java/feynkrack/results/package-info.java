/** The results folder and its files. */
@NullMarked
package feynkrack.results;

import org.jspecify.annotations.NullMarked;
