package matchcast.study.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import matchcast.cli.Cli;
import matchcast.study.Studies;
import org.junit.jupiter.api.io.TempDir;

/** Plans of the small scenario, and the full sweeps that they are checked against. */
abstract class SmallPlans {
  static final String SMALL_GRID =
      "--set schemes=top,pam --choose network.cache_files=2,10,30 --choose"
          + " network.broadcast_capacity=50Mbit/s,70Mbit/s,100Mbit/s --target utilization<=70%";
  static final String PRICES = " --set cost.per_cache_gb=100 --set cost.per_gbps=1000";

  @TempDir Path dir;

  Cli plan(String out, String options) throws IOException {
    return Studies.run("plan", Studies.scenario(dir), dir.resolve(out), options + " --no-report");
  }

  JsonNode sweep(String options) throws IOException {
    return Studies.run(
            "sweep",
            Studies.scenario(dir),
            dir.resolve("sweep"),
            options + " --no-report --overwrite --replications 1")
        .json()
        .get("points");
  }
}
