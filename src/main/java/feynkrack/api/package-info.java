/** FeynKrack for Java programs. With {@code feynkrack.error}, the only package that is promised to last. */
@NullMarked
package feynkrack.api;

import org.jspecify.annotations.NullMarked;
