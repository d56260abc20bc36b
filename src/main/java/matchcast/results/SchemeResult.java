package matchcast.results;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import matchcast.scenario.SchemeSpec;
import matchcast.sim.RefillCounts;

/**
 * What was measured of one scheme, warm-up left out. Rates are in units of F per round.
 *
 * @param chosen the options that the scheme picked for its first placement
 * @param saving the share of unicast's traffic that was not sent; NaN if there was no request, or
 *     the link is saturated
 * @param refillRate the traffic of new placements, which is no part of the rate
 * @param utilization the airtime asked of the busiest cell over the time there was; may exceed 1
 * @param deadlineMisses the share of the requests that took longer than the deadline; NaN with no
 *     deadline or no request
 * @param windows the measured time, in order
 * @param loadVaries whether the windows differ by more than chance
 * @param interrupted the requests whose access point failed during the transfer
 * @param packetsLog10 the logarithm of the number of packets that a file is split into
 * @param airtime in seconds, of all cells together
 * @param uncovered the requests that needed the broadcast, and were out of its coverage
 * @param refillAirtime the idle seconds per round that refills took
 * @param learns whether the caches keep what they miss
 * @param isSettling whether caches that learn were still settling in the measured rounds
 */
public record SchemeResult(
    SchemeSpec spec,
    Map<String, String> chosen,
    long rounds,
    long requests,
    long localHits,
    Estimate rate,
    double codedRate,
    double refillRate,
    Estimate unmatched,
    double saving,
    Latencies latency,
    double utilization,
    long fingerprint,
    double deadlineMisses,
    List<Window> windows,
    boolean loadVaries,
    long interrupted,
    double packetsLog10,
    Estimate airtime,
    long uncovered,
    double refillAirtime,
    RefillCounts refills,
    Optional<RadioResult> radio,
    Optional<ReachResult> reach,
    LinkLoad link,
    boolean learns,
    boolean isSettling,
    IntervalKind interval) {
  /** The uncovered requests as a share of all; 0 with no request. */
  public double uncoveredShare() {
    return (double) uncovered / (double) Math.max(1, requests);
  }

  /**
   * The window with the most airtime in one cell or, on an unlimited link, the most traffic. Totals
   * are compared, so that a short last window does not win by chance.
   */
  public Optional<Window> busiestWindow() {
    return busiestOf(windows);
  }

  static Optional<Window> busiestOf(List<Window> windows) {
    return windows.stream()
        .max(
            Comparator.comparingDouble(Window::busiestAirtime)
                .thenComparingDouble(window -> window.rate() * (double) window.rounds())
                .thenComparingLong(Window::requests));
  }

  /** Whether the link falls behind for a while, beyond chance, though its backlog is bounded. */
  public boolean isOverloadedAtPeak() {
    return link.isOverloadedAtPeak();
  }

  /** Whether the backlog grows without bound, so that latency only tells how long the run was. */
  public boolean isOverloaded() {
    return link.isOverloaded();
  }

  /** Caches that wait for their copies miss more than they would on a link that kept up. */
  public boolean getsCopiesEverLater() {
    return learns && isOverloaded();
  }

  /**
   * Whether the rate is low only because the link cannot send more, and users join the
   * transmissions that wait. Such a rate saves and wins nothing.
   */
  public boolean isSaturated() {
    return link.isSaturated();
  }

  /**
   * Whether a saturated link had not reached its steady backlog by the end, so that a longer run
   * has longer latencies.
   */
  public boolean isQueueRising() {
    return link.isQueueRising();
  }

  /** What the scheme chose, as in "cutoff 500"; empty if nothing. */
  public String choices() {

    return chosen.entrySet().stream()
        .filter(choice -> !isOlderName(choice.getKey(), chosen.keySet()))
        .map(choice -> choice.getKey() + " " + choice.getValue())
        .collect(Collectors.joining(", "));
  }

  /** Programs still get the older name of one option; people need only the newer. */
  public static boolean isOlderName(String option, Collection<String> chosen) {
    return option.equals("reach") && chosen.contains("xor_affinity");
  }

  /** The packets that a file is split into; infinite past the range of a double. */
  public double packets() {
    return Math.rint(StrictMath.pow(10, packetsLog10));
  }
}
