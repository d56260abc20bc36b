package matchcast.sim.events;

import matchcast.scenario.keys.ReplayKeys;
import matchcast.scheme.Deployment;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;
import matchcast.workload.PopularityLearner;
import org.jspecify.annotations.Nullable;

/** Makes the forecasts from which schemes place their files anew, between two rounds. */
final class PlacementRefresher {
  private final Model model;

  private final long period;
  private final @Nullable PopularityLearner learner;
  private long refreshedAfter;

  PlacementRefresher(Model model) {
    this.model = model;

    period =
        RoundClock.roundsIn(
            model.settings().find(ReplayKeys.REFRESH).orElse(0L), model.clock().roundNanos());
    learner = period > 0 ? model.workload().learner() : null;
  }

  RoundChunk.@Nullable Refresh beforeRound(long round) {
    if (learner == null || round - 1 < refreshedAfter + period) {
      return null;
    }
    refreshedAfter = (round - 1) / period * period;
    double time = model.clock().endOf(refreshedAfter);
    learner.learnBefore(time);
    return new RoundChunk.Refresh(
        new Deployment(model.settings(), model.network(), learner.forecast()), time);
  }
}
