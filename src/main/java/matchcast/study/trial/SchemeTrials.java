package matchcast.study.trial;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.scenario.Scenario;
import matchcast.study.run.Replications;
import matchcast.study.run.StoredRun;
import matchcast.study.trial.Target.TargetStatus;
import matchcast.threads.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one scheme's candidates, each as short and as few as will decide it. Candidates go by
 * their positions, from the most preferred on. What is kept here does not depend on the threads.
 */
public final class SchemeTrials {

  private final PlanRuns runs;
  private final IntFunction<Candidate> candidateAt;
  private final ShortRuns shortRuns;
  private final Runnable onTried;
  private final Map<Integer, Candidate> candidates = new ConcurrentHashMap<>();
  private final SortedMap<Integer, CandidateRun> longest = new TreeMap<>();
  private final Set<Integer> farOff = new HashSet<>();
  private final Map<Integer, String> refused = new TreeMap<>();

  public SchemeTrials(
      PlanRuns runs, IntFunction<Candidate> candidateAt, ShortRuns shortRuns, Runnable onTried) {
    this.runs = runs;
    this.candidateAt = candidateAt;
    this.shortRuns = shortRuns;
    this.onTried = onTried;
  }

  public ShortRuns shortRuns() {
    return shortRuns;
  }

  /** Lengthens the run until its status is accepted; null if the candidate is refused. */
  public @Nullable CandidateRun decided(int position, Predicate<TargetStatus> isAccepted) {
    try {
      return refused.containsKey(position)
          ? null
          : keep(position, lengthened(position, isAccepted));
    } catch (InputException e) {
      refused.put(position, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** The first of so many positions whose full run meets the targets. */
  public OptionalInt firstMeeting(int count) {
    var first = new AtomicInteger(count);
    ahead(
        IntStream.range(0, count).boxed().toList(),
        position -> {
          if (position < first.get()
              && isFullAndMeets(lengthened(position, TargetStatus.MISSED::equals))) {
            first.accumulateAndGet(position, Math::min);
          }
        });
    return IntStream.range(0, count)
        .filter(position -> isFullAndMeets(decided(position, TargetStatus.MISSED::equals)))
        .findFirst();
  }

  /** Those of the positions whose full runs meet the targets. */
  public List<Integer> meeting(List<Integer> positions) {
    ahead(positions, position -> lengthened(position, TargetStatus.MISSED::equals));
    return positions.stream()
        .filter(position -> isFullAndMeets(decided(position, TargetStatus.MISSED::equals)))
        .toList();
  }

  /** Runs of one length, or for 0 full ones, by position. Refused candidates are left out. */
  public Map<Integer, CandidateRun> runAll(List<Integer> positions, long rounds) {
    ahead(positions, position -> run(position, rounds));
    Map<Integer, CandidateRun> found = new LinkedHashMap<>();
    for (int position : positions) {
      try {
        CandidateRun run = run(position, rounds);
        found.put(position, run);
        keep(position, run);
      } catch (InputException e) {
        refused.putIfAbsent(position, String.valueOf(e.getMessage()));
      }
    }
    return found;
  }

  /** Adds to a full run the replications that it needs. */
  public CandidateRun replicated(int position) {
    CandidateRun run = tried(position);
    for (int wanted = run.replicationsWanted();
        wanted > run.runs().count();
        wanted = run.replicationsWanted()) {
      Scenario scenario = run.candidate().scenario();
      Diagnostics.log("{}: {} replications", nameOf(run.candidate()), wanted);
      run =
          run.with(
              Parallel.map(
                  runs.threads(),
                  IntStream.rangeClosed(run.runs().count() + 1, wanted).boxed().toList(),
                  replication -> runs.run(scenario, replication).samples().get(0)));
    }
    longest.put(position, run);
    return run;
  }

  public CandidateRun tried(int position) {
    return Objects.requireNonNull(longest.get(position));
  }

  public boolean isFull(int position) {
    return longest.containsKey(position) && tried(position).isFull();
  }

  public List<Integer> positions() {
    return List.copyOf(longest.keySet());
  }

  public List<CandidateRun> all() {
    return List.copyOf(longest.values());
  }

  public Collection<CandidateRun> between(int from, int until) {
    return longest.subMap(from, until).values();
  }

  public void requireAny() {
    if (longest.isEmpty()) {
      throw new InputException(refused.values().iterator().next());
    }
  }

  /** What may hide a better answer than the one at a position. */
  public SettingChoice.Doubts doubtsBefore(int answer) {
    CandidateRun uncoveredMiss = uncoveredMiss(answer);
    return new SettingChoice.Doubts(
        nearMiss(answer),
        uncoveredMiss,
        between(0, answer).stream().anyMatch(run -> run.conditions().isSettling() && !run.meets()),
        refused.values().stream().findFirst().orElse(null));
  }

  /**
   * The first earlier candidate that is not shown to miss. Of those that need replications, the
   * nearest to the targets get them, in growing steps, until one clearly misses.
   */
  private @Nullable CandidateRun nearMiss(int answer) {
    List<Integer> doubtful =
        longest.headMap(answer).keySet().stream()
            .filter(position -> tried(position).isFull() && !farOff.contains(position))
            .filter(
                position -> !tried(position).meets() && Double.isFinite(tried(position).excess()))
            .filter(position -> tried(position).status() != TargetStatus.MISSED)
            .sorted(Comparator.comparingDouble((Integer position) -> tried(position).excess()))
            .toList();
    NavigableSet<Integer> open = new TreeSet<>();
    doubtful.stream().filter(position -> tried(position).hasIntervals()).forEach(open::add);
    List<Integer> unknown = doubtful.stream().filter(position -> !open.contains(position)).toList();
    for (int i = 0; i < unknown.size(); i = 2 * i + 1) {
      if (replicated(unknown.get(i)).status() == TargetStatus.MISSED) {
        break;
      }
      open.add(unknown.get(i));
    }
    return open.isEmpty() ? null : tried(open.first());
  }

  /** An uncovered user ends a run early, so only a full one shows that the targets are met. */
  private @Nullable CandidateRun uncoveredMiss(int answer) {
    for (int position : List.copyOf(longest.headMap(answer).keySet())) {
      CandidateRun run = tried(position);
      if (run.lacksCoverage() && run.statusOfTargets() != TargetStatus.MISSED) {
        CandidateRun full = decided(position, status -> false);
        if (full != null && full.meetsTargets()) {
          return full;
        }
      }
    }
    return null;
  }

  /**
   * Has runs done on all threads, which the search then finds done as it asks for them in order.
   */
  private void ahead(List<Integer> positions, IntConsumer work) {
    Parallel.map(
        runs.threads(),
        positions,
        position -> {
          try {
            work.accept(position);
          } catch (InputException refusal) {
            // It comes up again if the search needs this candidate.
          }
          return position;
        });
  }

  private CandidateRun lengthened(int position, Predicate<TargetStatus> isAccepted) {
    CandidateRun run = longest.get(position);
    while (run == null || !(run.isFull() || isAccepted.test(run.status()))) {
      run = run(position, shortRuns.after(run == null ? 0 : run.conditions().rounds()));
    }
    return run;
  }

  private CandidateRun run(int position, long rounds) {
    Candidate candidate = candidates.get(position);
    if (candidate == null) {
      candidate = candidateAt.apply(position);
      candidates.put(position, candidate);
      onTried.run();
    }
    StoredRun first = runs.run(shortRuns.shortened(candidate.scenario(), rounds), 1);
    return new CandidateRun(
        candidate, rounds == 0, runs.targets(), new Replications(first.samples()), first);
  }

  private CandidateRun keep(int position, CandidateRun run) {
    CandidateRun kept = longest.get(position);
    if (kept == null
        || (!kept.isFull() && run.conditions().rounds() > kept.conditions().rounds())) {
      longest.put(position, run);
      TargetStatus status = run.status();
      if (!run.isFull() && status == TargetStatus.MISSED) {
        farOff.add(position);
      }
      Diagnostics.log(
          "{}: {} rounds, {}", nameOf(run.candidate()), run.conditions().rounds(), status);
    }
    return run;
  }

  private static boolean isFullAndMeets(@Nullable CandidateRun run) {
    return run != null && run.isFull() && run.meets();
  }

  private static String nameOf(Candidate candidate) {
    return candidate.scheme().name() + " at " + candidate.setting().text();
  }
}
