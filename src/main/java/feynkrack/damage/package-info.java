/** What load stepping asks of a damage model, and what the models share. */
@NullMarked
package feynkrack.damage;

import org.jspecify.annotations.NullMarked;
