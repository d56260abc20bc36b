package matchcast.network;

import static org.assertj.core.api.Assertions.assertThat;

import matchcast.Fixtures;
import matchcast.scenario.settings.Settings;
import matchcast.threads.Memo;
import org.junit.jupiter.api.Test;

class AccessLinksTest {
  @Test
  void theSlowestTransferIsThatOfTheWorstPairInACluster() {
    for (int seed = 0; seed < 20; seed++) {
      Settings settings =
          Fixtures.scenario(
                  "seed=" + seed,
                  "network.layout=poisson",
                  "network.caches=30",
                  "network.cluster_size=" + (1 + seed),
                  "network.cache_files=1",
                  "network.reach=100 m",
                  "network.access_capacity=1 MB/s")
              .settings();
      Network network = NetworkBuilder.of(settings, 10, 10, new Memo());
      var links = new AccessLinks(settings, network);
      double slowest = 0;
      for (int cache = 0; cache < 30; cache++) {
        for (int site = 0; site < 30; site++) {
          if (network.clusterOf(cache) == network.clusterOf(site)) {
            slowest =
                Math.max(
                    slowest,
                    links.secondsPerFile(
                        cache, network.sites().get().x(site), network.sites().get().y(site)));
          }
        }
      }
      assertThat(links.allEndWithin(slowest)).isTrue();
      assertThat(links.allEndWithin(Math.nextDown(slowest))).isFalse();
    }
  }
}
