package matchcast.study.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.CostKeys;
import matchcast.study.folder.PlanFolder;
import matchcast.study.run.BuildHash;
import matchcast.study.run.Digests;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.RunWorker;
import matchcast.study.run.ScenarioIdentity;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.PlanRuns;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;
import matchcast.threads.Parallel;
import org.jspecify.annotations.Nullable;

/** A search, for each scheme, for the least setting or the cheapest design that meets targets. */
public final class Planner {
  private final PlanRequest request;
  private final PlanQuestion question;
  private final String id;

  /** Checks what was written on the command line, and simulates nothing. */
  public Planner(
      Scenario given,
      List<String> logs,
      List<String> choose,
      List<String> targets,
      boolean wantsLargest,
      RunWorker worker,
      int threads) {
    request = new PlanRequest(given, logs, targets.stream().map(Target::parse).toList(), worker);
    String[] first = choose.get(0).split("=", 2);
    boolean hasCheapest =
        first.length > 1
            && CostKeys.hasPrices(given.settings())
            && !wantsLargest
            && !PlanRequest.isLoad(first[0].strip());
    if (choose.size() > 1 && wantsLargest) {
      throw new InputException(
          "--largest takes one key; of several, plan finds the cheapest design");
    }
    question =
        choose.size() > 1 || hasCheapest
            ? new DesignQuestion(request, choose, threads)
            : new SettingQuestion(request, choose.get(0), wantsLargest);
    FittedSettings fit = question.fit();
    id =
        Digests.of(
            String.join(
                "\n",
                BuildHash.HASH,
                ScenarioIdentity.pointId(fit.scenario(), fit.logDigest(), 0),
                question instanceof DesignQuestion designs
                    ? designs.identity()
                    : choose + " " + wantsLargest,
                request.targets().toString()));
  }

  /** Claims the folder: the given one, or else one with this name. */
  public PlanFolder open(@Nullable Path out, boolean overwrite, String name) {
    return PlanFolder.open(out, overwrite, name, id, question instanceof DesignQuestion);
  }

  /** What the progress counts. */
  public String stepName() {
    return question.steps() > 1 ? "designs" : "schemes";
  }

  public long steps() {
    return (long) question.steps() * question.schemes().size();
  }

  /** Searches, and keeps no run for later. */
  public PlanResult search(int threads) {
    return search(new PlanRuns(request, question.fit(), threads, record -> {}), done -> {});
  }

  /** Searches with the runs that the folder has, adds the others to it, and reports its steps. */
  public PlanResult search(
      int threads, PlanFolder folder, Consumer<String> notes, LongConsumer progress) {
    var runs = new PlanRuns(request, question.fit(), threads, folder::add);
    folder.readRuns(runs::restore);
    if (runs.stored() > 0) {
      notes.accept(folder.path() + " already has " + Numbers.count(runs.stored(), "run") + ".");
    } else if (question.steps() > 1) {
      notes.accept(
          String.format(
              "Up to %s to try for each scheme, into %s",
              Numbers.count(question.steps(), "design"), folder.path()));
    }
    return search(runs, progress);
  }

  private PlanResult search(PlanRuns runs, LongConsumer progress) {
    var done = new AtomicLong();
    List<SettingChoice> choices =
        Parallel.map(
            runs.threads(),
            question.schemes(),
            scheme -> {
              var left = new AtomicInteger(question.steps());
              Runnable onTried =
                  () -> {
                    if (left.getAndUpdate(steps -> Math.max(1, steps - 1)) > 1) {
                      progress.accept(done.incrementAndGet());
                    }
                  };
              SettingChoice choice =
                  Diagnostics.timed(
                      "searching for " + scheme.name(),
                      () -> question.choose(scheme, runs, onTried));
              progress.accept(done.addAndGet(left.get()));
              return choice;
            });
    return new PlanResult(question.conclude(choices), request, question.fit(), id);
  }
}
