package matchcast.study.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import matchcast.study.grid.GridAxis;
import matchcast.study.grid.Quantity;
import matchcast.study.trial.CandidateSetting;

/**
 * The settings that a plan may choose, from the most preferred on.
 *
 * @param settingAt each setting by its position
 * @param coarse the rising positions of a first pass, the first and the last among them
 * @param walkBackTo if not negative, the first positions are slow to simulate, so the pass goes
 *     backwards, at least as far as this
 */
record SearchSpace(IntFunction<CandidateSetting> settingAt, List<Integer> coarse, int walkBackTo) {
  /** Three digits that rise by 0.5 to 1 % a step. */
  private static final int[] DIGITS =
      IntStream.range(100, 1000).filter(n -> n % (n < 200 ? 1 : n < 500 ? 2 : 5) == 0).toArray();

  private static final int DECADE = DIGITS.length;
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T", "P");

  /** The values that the user listed. All are tried. */
  static SearchSpace of(GridAxis axis, boolean largest) {
    List<CandidateSetting> settings = new ArrayList<>();
    for (int i : axis.rising()) {
      settings.add(new CandidateSetting(axis.values().get(i), axis.numbers().get(i), axis.unit()));
    }
    if (largest) {
      Collections.reverse(settings);
    }
    return every(settings);
  }

  /** The least size for each number of clusters, as the sizes between give the same network. */
  static SearchSpace clusterSizes(int caches) {
    return every(
        IntStream.rangeClosed(1, caches)
            .filter(
                size -> size == 1 || (caches + size - 1) / size != (caches + size - 2) / (size - 1))
            .mapToObj(size -> new CandidateSetting(Integer.toString(size), size, ""))
            .toList());
  }

  /** Every count, since a further station adds interference and splits the coding groups. */
  static SearchSpace stations(int most) {
    return every(
        IntStream.rangeClosed(1, most)
            .mapToObj(count -> new CandidateSetting(Integer.toString(count), count, ""))
            .toList());
  }

  /** From 1 m to at least so many meters, with ten coarse steps to a decade. */
  static SearchSpace distances(double most) {
    int stride = DECADE / 10;
    int last =
        IntStream.iterate(stride, i -> i + stride)
            .filter(i -> stepped(i, 0).doubleValue() >= most)
            .findFirst()
            .orElseThrow();
    return new SearchSpace(
        i ->
            new CandidateSetting(
                new Quantity(stepped(i, 0), "m").text(), stepped(i, 0).doubleValue(), "m"),
        IntStream.iterate(0, i -> i <= last, i -> i + stride).boxed().toList(),
        -1);
  }

  static SearchSpace cacheFiles(int most) {
    return caches(most, files -> new CandidateSetting(Integer.toString(files), files, ""));
  }

  /** Whole files, in bytes. */
  static SearchSpace cacheSizes(int most, double fileBytes) {
    BigDecimal bytes = BigDecimal.valueOf(fileBytes);
    return caches(most, files -> scaled(bytes.multiply(BigDecimal.valueOf(files)), "B"));
  }

  /** From some bits a second, and at least one, to 1 Pbit/s. */
  static SearchSpace capacities(double least) {
    int top = 15 * DECADE;
    int first =
        IntStream.range(0, top)
            .filter(i -> stepped(i, 0).doubleValue() >= least)
            .findFirst()
            .orElse(top);
    List<Integer> coarse =
        IntStream.rangeClosed(first, top)
            .filter(i -> i == first || i % DECADE == 0)
            .mapToObj(i -> i - first)
            .toList();
    return new SearchSpace(i -> scaled(stepped(first + i, 0), "bit/s"), coarse, -1);
  }

  /** From one power of ten down to a lower one. Values up to 1 are always looked at. */
  static SearchSpace falling(int highestPower, int lowestPower) {
    int last = (highestPower - lowestPower) * DECADE;
    return new SearchSpace(
        i -> {
          BigDecimal value = stepped(last - i, lowestPower);
          return new CandidateSetting(new Quantity(value, "").text(), value.doubleValue(), "");
        },
        IntStream.iterate(0, i -> i <= last, i -> i + DECADE / 2).boxed().toList(),
        highestPower * DECADE);
  }

  int last() {
    return coarse.get(coarse.size() - 1);
  }

  boolean isTriedInFull() {
    return coarse.size() == last() + 1;
  }

  private static SearchSpace every(List<CandidateSetting> settings) {
    return new SearchSpace(settings::get, IntStream.range(0, settings.size()).boxed().toList(), -1);
  }

  private static SearchSpace caches(int most, IntFunction<CandidateSetting> settingAt) {
    IntStream growing = IntStream.iterate(0, files -> files < most, files -> files + 1 + files / 2);
    return new SearchSpace(
        settingAt, IntStream.concat(growing, IntStream.of(most)).boxed().toList(), -1);
  }

  private static BigDecimal stepped(int step, int firstPower) {
    return BigDecimal.valueOf(DIGITS[step % DECADE])
        .scaleByPowerOfTen(step / DECADE + firstPower - 2);
  }

  private static CandidateSetting scaled(BigDecimal amount, String unit) {
    int prefix =
        Math.max(0, Math.min(PREFIXES.size() - 1, (amount.precision() - amount.scale() - 1) / 3));
    return new CandidateSetting(
        new Quantity(amount.movePointLeft(3 * prefix), PREFIXES.get(prefix) + unit).text(),
        amount.doubleValue(),
        unit);
  }
}
