/** Elasticity, equivalent stresses and killing laws at one point. They know no mesh. */
@NullMarked
package feynkrack.material;

import org.jspecify.annotations.NullMarked;
