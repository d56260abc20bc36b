package matchcast.sim.events;

import java.util.List;
import java.util.function.LongConsumer;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;
import matchcast.workload.RequestCursor;
import umontreal.ssj.simevents.Simulator;

/**
 * One run on SSJ.
 *
 * <p>Arrivals and matchings are events. The link is first in, first out and nothing preempts a
 * transfer, so a user's end is known at the matching, and needs no event of its own.
 */
public final class Simulation {
  private Simulation() {}

  /** Runs to the end on the calling thread, and reports the number of each round that is over. */
  public static void run(Model model, List<SchemeRun> schemeRuns, LongConsumer progress) {
    run(model, model.workload().requests(), schemeRuns, 1, progress);
  }

  /**
   * The same on any requests, and on up to so many threads. With several, the observers of
   * different schemes are called at the same time.
   */
  public static void run(
      Model model,
      RequestCursor requests,
      List<SchemeRun> schemeRuns,
      int threads,
      LongConsumer progress) {
    var simulator = new Simulator(new ShortEventList());
    boolean usersWait = !schemeRuns.stream().allMatch(SchemeRun::servesOnArrival);
    try (var schemes = new SchemeThreads(model.clock(), schemeRuns, threads, progress)) {
      var scheduler = new Scheduler(simulator, model, schemes, usersWait);
      scheduler.open(1);
      new Arrivals(simulator, model, requests, scheduler).scheduleNextArrival();
      simulator.start();
      schemes.start();
      schemes.finish();
    }
  }
}
