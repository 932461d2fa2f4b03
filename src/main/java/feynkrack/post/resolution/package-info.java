/** Whether the cells that damage has reached are fine enough for the model's internal length. */
@NullMarked
package feynkrack.post.resolution;

import org.jspecify.annotations.NullMarked;
