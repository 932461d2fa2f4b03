/** The crack as a line or a surface, found on the ridge of the killing integral. */
@NullMarked
package feynkrack.post.crack;

import org.jspecify.annotations.NullMarked;
