/** A study's tables and its page. */
@NullMarked
package feynkrack.tools.study.report;

import org.jspecify.annotations.NullMarked;
