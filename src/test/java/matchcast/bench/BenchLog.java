package matchcast.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import matchcast.Fixtures;
import matchcast.output.CsvWriter;
import matchcast.random.Seeds;
import matchcast.workload.RequestCursor;

/** Writes one stream of requests as CSV and as oracleGeneral: 100,000 contents, Zipf 0.8. */
final class BenchLog {
  private BenchLog() {}

  static void write(Path csv, Path binary, int lines) throws IOException {
    RequestCursor requests = Fixtures.model(1, 1, 100_000, 1, 0.8, 1000).workload().requests();
    ByteBuffer record = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    try (var text = new CsvWriter(Files.newOutputStream(csv), List.of("time", "id", "size"));
        var bytes = new BufferedOutputStream(Files.newOutputStream(binary))) {
      for (int line = 0; line < lines && requests.next(); line++) {
        long time = 1_700_000_000L + (long) requests.time();
        long id = Seeds.mix(requests.content()) >>> 28;
        int size = 1000 + (int) (id % 60_000);
        text.whole(time).whole(id).whole(size).endRow();
        bytes.write(record.clear().putInt((int) time).putLong(id).putInt(size).putLong(-1).array());
      }
    }
  }
}
