/** A case as checked values, free of any file format. */
@NullMarked
package feynkrack.spec;

import org.jspecify.annotations.NullMarked;
