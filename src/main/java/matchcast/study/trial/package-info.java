/** The runs of a plan's candidates, held against its targets. */
@NullMarked
package matchcast.study.trial;

import org.jspecify.annotations.NullMarked;
