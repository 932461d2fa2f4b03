/** Case files: TOML to checked values, and back. */
@NullMarked
package feynkrack.io.casefile;

import org.jspecify.annotations.NullMarked;
