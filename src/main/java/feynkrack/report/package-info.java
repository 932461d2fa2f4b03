/** Charts, pictures and pages for people. */
@NullMarked
package feynkrack.report;

import org.jspecify.annotations.NullMarked;
