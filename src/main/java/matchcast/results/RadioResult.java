package matchcast.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where one scheme's airtime went.
 *
 * @param slowPace the seconds per unit of F above which a user counts as slow
 * @param slowAirtime per round, of the transmissions that ran at such a user's pace
 * @param requestsBySinr under 0 dB, from there to 10 dB, and above
 * @param airtimeBySinr per round, by the band of each transmission's slowest receiver
 */
public record RadioResult(
    List<CellResult> cells,
    double slowPace,
    long slowUsers,
    double slowAirtime,
    List<Double> requestsBySinr,
    List<Double> airtimeBySinr) {
  /** The cell with the most airtime, from 0. */
  public int busiestCell() {
    return IntStream.range(0, cells.size())
        .boxed()
        .max(Comparator.comparingDouble(cell -> cells.get(cell).airtime()))
        .orElseThrow();
  }

  /** The share of the time that the mean cell sends, which cannot be more than all of it. */
  public double activity() {
    return cells.stream()
        .mapToDouble(cell -> Math.min(1, cell.utilization()))
        .average()
        .orElseThrow();
  }
}
