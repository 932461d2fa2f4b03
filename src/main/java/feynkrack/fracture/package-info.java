/** What load stepping asks of a damage model, and what the models share. */
@NullMarked
package feynkrack.fracture;

import org.jspecify.annotations.NullMarked;
