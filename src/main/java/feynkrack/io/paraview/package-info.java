/** ParaView states fitted to a result, and ParaView as a program to start. */
@NullMarked
package feynkrack.io.paraview;

import org.jspecify.annotations.NullMarked;
