package matchcast.sim.events;

import matchcast.sim.Model;
import matchcast.workload.RequestCursor;
import umontreal.ssj.simevents.Simulator;

/**
 * The event of a user's arrival. It hands the user to the scheduler, and becomes the next arrival.
 */
final class Arrivals extends TimedEvent {
  private final RequestCursor requests;
  private final Scheduler scheduler;
  private final double end;
  private double nextTime;

  Arrivals(Simulator simulator, Model model, RequestCursor requests, Scheduler scheduler) {
    // An arrival at the very end of a round belongs to the next, so the matching goes first.
    super(simulator, 1);
    this.scheduler = scheduler;
    this.requests = requests;
    end = model.clock().endOf(model.clock().rounds());
  }

  @Override
  public void actions() {
    scheduler.admit(nextTime, requests);
    scheduleNextArrival();
  }

  void scheduleNextArrival() {
    nextTime = requests.next() ? requests.time() : end;
    if (nextTime < end) {
      scheduleAt(nextTime);
    }
  }
}
