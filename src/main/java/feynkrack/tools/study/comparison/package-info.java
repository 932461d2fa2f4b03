/** Compares finished runs across meshes and seeds. */
@NullMarked
package feynkrack.tools.study.comparison;

import org.jspecify.annotations.NullMarked;
