/** Charts, pictures and pages for people. */
@NullMarked
package feynkrack.io.report;

import org.jspecify.annotations.NullMarked;
