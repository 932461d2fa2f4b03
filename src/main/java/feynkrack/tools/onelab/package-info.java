/** A ONELAB client, which gives FeynKrack a Run button in Gmsh. */
@NullMarked
package feynkrack.tools.onelab;

import org.jspecify.annotations.NullMarked;
