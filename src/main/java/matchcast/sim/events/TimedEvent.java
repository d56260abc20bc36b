package matchcast.sim.events;

import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A reusable event that is set for an exact time; a delay added to the clock would be rounded. */
abstract class TimedEvent extends Event {
  /** Of two events at one time, the one with the lower rank goes first. */
  TimedEvent(Simulator simulator, int rank) {
    super(simulator);
    priority = rank;
  }

  final void scheduleAt(double time) {
    eventTime = time;
    sim.getEventList().add(this);
  }
}
