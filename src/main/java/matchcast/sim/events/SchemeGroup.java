package matchcast.sim.events;

import java.util.List;
import matchcast.sim.RoundClock;
import matchcast.sim.SchemeRun;
import matchcast.workload.RequestBatch;
import org.jspecify.annotations.Nullable;

/** Schemes that go through the rounds in step, on one thread at a time. */
final class SchemeGroup {
  private final RoundClock clock;
  private final SchemeRun[] all;
  private final SchemeRun[] perRound;
  private final SchemeRun[] onArrival;
  private final RequestBatch newcomer = new RequestBatch();
  private long latestNanos;

  SchemeGroup(RoundClock clock, List<SchemeRun> schemeRuns) {
    this.clock = clock;
    all = schemeRuns.toArray(SchemeRun[]::new);
    perRound = schemeRuns.stream().filter(run -> !run.servesOnArrival()).toArray(SchemeRun[]::new);
    onArrival = schemeRuns.stream().filter(SchemeRun::servesOnArrival).toArray(SchemeRun[]::new);
  }

  /** How long the latest chunk took. It only decides which group starts first on the next. */
  long latestNanos() {
    return latestNanos;
  }

  void take(RoundChunk chunk) {
    long started = System.nanoTime();
    for (RoundChunk.Part part : chunk.parts()) {
      if (part.beginsRound) {
        beginRound(part.round, part.refresh);
      }
      for (int user = 0; onArrival.length > 0 && user < part.users.users(); user++) {
        serveOnArrival(part.users, user);
      }
      if (part.endsRound) {
        endRound(part);
      }
    }
    latestNanos = System.nanoTime() - started;
  }

  private void beginRound(long round, RoundChunk.@Nullable Refresh refresh) {
    for (SchemeRun schemeRun : all) {
      schemeRun.beginRound(round);
      if (refresh != null) {
        schemeRun.refresh(refresh.deployment(), refresh.time());
      }
    }
  }

  private void serveOnArrival(RequestBatch users, int user) {
    newcomer.setTo(users, user);
    for (SchemeRun schemeRun : onArrival) {
      schemeRun.serve(newcomer, users.time(user));
    }
  }

  private void endRound(RoundChunk.Part part) {
    for (SchemeRun schemeRun : perRound) {
      schemeRun.serve(part.users, clock.endOf(part.round));
    }
    for (SchemeRun schemeRun : all) {
      schemeRun.endRound();
    }
  }
}
