package matchcast.results.write;

import java.io.OutputStream;
import java.util.List;
import matchcast.output.CsvWriter;
import matchcast.output.SharedCsv;
import matchcast.results.Run;
import matchcast.sim.Observer;
import matchcast.sim.RoundClock;
import matchcast.sim.RoundTotals;
import matchcast.sim.SchemeRun;

/** Writes {@code rounds.csv} as the run goes. */
final class RoundLog implements AutoCloseable {
  private final SharedCsv file;

  RoundLog(OutputStream out, Run run) {
    file =
        new SharedCsv(
            out,
            List.of(
                "scheme",
                "round",
                "time_s",
                "requests",
                "matched",
                "unmatched",
                "coded_rate",
                "uncoded_rate",
                "rate",
                "backlog_s",
                "local_hits",
                "airtime_s",
                "refill_rate",
                "uncovered"));
    RoundClock clock = run.model().clock();
    for (SchemeRun schemeRun : run.schemeRuns()) {
      byte[] name = CsvWriter.encode(schemeRun.spec().name());
      SharedCsv.Author author = file.author();
      schemeRun.observe(
          new Observer() {
            @Override
            public void roundEnded(RoundTotals totals) {
              if (totals.round() > clock.warmupRounds()) {
                write(author.rows(), name, clock.endOf(totals.round()), totals);
                author.endGroup();
              }
            }
          });
    }
  }

  private static void write(CsvWriter csv, byte[] name, double time, RoundTotals totals) {
    csv.encoded(name).whole(totals.round()).number(time);
    csv.whole(totals.requests()).whole(totals.matched()).whole(totals.unmatched());
    csv.number(totals.codedRate()).number(totals.uncodedRate()).number(totals.rate());
    csv.number(totals.backlog())
        .whole(totals.localHits())
        .number(totals.airtime())
        .number(totals.refillRate())
        .whole(totals.uncovered());
    csv.endRow();
  }

  @Override
  public void close() {
    file.close();
  }
}
