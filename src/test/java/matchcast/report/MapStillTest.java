package matchcast.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import matchcast.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapStillTest {
  /**
   * Requests are steady, so only the link shows that the power cut, from 1:00 to 1:20, is the time
   * to look at.
   */
  @Test
  void theMapOpensWhereTheLinkIsFullest(@TempDir Path folder) throws IOException {
    Cli.run("run", "outage", "--set", "schemes=pam", "--out", folder, "--json", "--no-report")
        .json();
    Cli.run("report", folder, "--svg", folder.resolve("charts"), "--json").json();
    assertThat(Files.readString(folder.resolve("charts/map.svg")))
        .containsPattern("from 1:(00|05|10|15) to");
  }
}
