/** ParaView states fitted to a result, and ParaView as a program to start. */
@NullMarked
package feynkrack.paraview;

import org.jspecify.annotations.NullMarked;
