/** Reading Gmsh's MSH files, and meshing a .geo with Gmsh. */
@NullMarked
package feynkrack.io.gmsh;

import org.jspecify.annotations.NullMarked;
