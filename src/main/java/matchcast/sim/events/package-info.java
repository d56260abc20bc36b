/** The events of a run, and the threads on which the schemes take them. */
@NullMarked
package matchcast.sim.events;

import org.jspecify.annotations.NullMarked;
