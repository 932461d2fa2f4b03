/** A ONELAB client, which gives FeynKrack a Run button in Gmsh. */
@NullMarked
package feynkrack.onelab;

import org.jspecify.annotations.NullMarked;
