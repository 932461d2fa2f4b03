/** The runs that a study is to make, and the files in which its processes keep them. */
@NullMarked
package feynkrack.tools.study.plan;

import org.jspecify.annotations.NullMarked;
