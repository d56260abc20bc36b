package matchcast.report;

import matchcast.message.Numbers;
import matchcast.output.JsonValue;

/** The best lower bound in a run's summary or a sweep's row; older ones have only the cut-set's. */
final class StoredBound {
  private StoredBound() {}

  /** NaN if none applies. */
  static double of(JsonValue fields) {
    return fields.number(fields.has("lower_bound") ? "lower_bound" : "cut_set_bound");
  }

  /** What follows a rate in a label; nothing if the bound is 0 or there is none. */
  static String factor(JsonValue fields, double rate) {
    return of(fields) > 0 ? " (" + Numbers.significant(rate / of(fields), 3) + " × bound)" : "";
  }
}
