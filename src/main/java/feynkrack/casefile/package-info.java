/** Case files: TOML to checked values, and back. */
@NullMarked
package feynkrack.casefile;

import org.jspecify.annotations.NullMarked;
