/** Runs the templates, and holds the results against the paper's claims and against measurements. */
@NullMarked
package feynkrack.tools.validation;

import org.jspecify.annotations.NullMarked;
