/** The rows of a run, and what is read off them. */
@NullMarked
package feynkrack.post.curve;

import org.jspecify.annotations.NullMarked;
