/** Meshes a run again around its damage, pass by pass. */
@NullMarked
package feynkrack.tools.study.refinement;

import org.jspecify.annotations.NullMarked;
