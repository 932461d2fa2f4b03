/** Fields and cracks as VTK XML files. */
@NullMarked
package feynkrack.io.vtk;

import org.jspecify.annotations.NullMarked;
