package matchcast.results.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import matchcast.message.Numbers;
import matchcast.results.LinkLoad;
import matchcast.results.RadioResult;
import matchcast.results.SchemeResult;
import matchcast.results.Window;
import matchcast.scenario.keys.TimeKeys;
import matchcast.sim.Model;

/** Says in words how a scheme's link copes when it is full, or nearly so. */
record LinkRemarks(Model model, SchemeResult scheme) {
  static final String SATURATED_MARK = "*";

  List<String> all() {
    LinkLoad link = scheme.link();
    List<String> remarks = new ArrayList<>();
    if (link.isOverloadedAtPeak()) {
      remarks.add(atPeak());
    }
    if (link.isUncertain()) {
      remarks.add(
          String.format(
              "%s asked for %s of %s, and the run is too short to tell whether its queue is"
                  + " bounded; lengthen it before trusting a latency.",
              name(),
              Numbers.percent(scheme.utilization()),
              linkOf(scheme.radio().map(RadioResult::busiestCell).orElse(0))));
    } else if (link.isOverloaded()) {
      remarks.add(needs() + ": its queue keeps growing, so its latency means nothing.");
    } else if (link.roundsForLatency() > 0) {
      remarks.add(
          String.format(
              "%s: its queue is bounded but changes slowly, so its latency varies much with the"
                  + " seed. It takes about %s rounds, or sweep --replications, to steady it.",
              needs(), Numbers.grouped(rounded(link.roundsForLatency()))));
    }
    if (link.isSaturated()) {
      remarks.add(saturated());
    }
    return remarks;
  }

  private String needs() {
    String when = model.isReplay() ? " on average" : model.loadVaries() ? " in the long run" : "";
    boolean isLowerBound =
        scheme.isSaturated() || (!model.isReplay() && TimeKeys.drifts(model.settings()));
    return name()
        + (scheme.getsCopiesEverLater() ? " asks for " : " needs ")
        + (isLowerBound ? "at least " : "")
        + Numbers.percent(scheme.link().longRunShare())
        + " of "
        + linkOf(scheme.link().cell())
        + when;
  }

  private String atPeak() {
    LinkLoad link = scheme.link();
    List<Window> windows = scheme.windows();
    return String.format(
        "%s is overloaded at the peak, in %s of %s: its queue grows to %s, and %s.",
        name(),
        windows.stream().filter(window -> window.utilization() > 1).count(),
        Numbers.count(windows.size(), "window"),
        Numbers.seconds(link.peakBacklog()),
        link.endBacklog() > link.peakBacklog() / 10
            ? "is " + Numbers.seconds(link.endBacklog()) + " when the run ends"
            : "drains again");
  }

  private String saturated() {
    LinkLoad link = scheme.link();
    String rate =
        String.format(
            "%s %s saturates the link%s: its rate is held down by what the link can send, so it"
                + " shows no saving.",
            SATURATED_MARK, name(), link.longRunShare() < 1 - 1e-9 ? " at the peak" : "");
    if (link.isOverloaded()) {
      return rate;
    }
    return rate
        + " Users join transmissions that wait, so its queue is bounded"
        + (link.isQueueRising()
            ? ", but it was still growing at the end, and a longer run can have longer latencies."
            : " and its latency is real.");
  }

  private String linkOf(int cell) {
    return model.network().cells() > 1 ? "station " + (cell + 1) + "'s link" : "the link";
  }

  private String name() {
    return scheme.spec().name();
  }

  private static long rounded(long rounds) {
    return new BigDecimal(rounds, new MathContext(2, RoundingMode.UP)).longValue();
  }
}
