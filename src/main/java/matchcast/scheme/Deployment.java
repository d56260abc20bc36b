package matchcast.scheme;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import matchcast.network.AccessLinks;
import matchcast.network.Network;
import matchcast.random.Seeds;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.Units;
import matchcast.threads.Memo;
import matchcast.workload.Forecast;
import matchcast.workload.Library;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What a scheme may know when it places files.
 *
 * @param settings the scenario's keys outside {@code schemes}
 * @param memo shared by all the runs in which schemes know just the same
 */
public record Deployment(Settings settings, Network network, Forecast forecast, Memo memo) {
  public Deployment(Settings settings, Network network, Forecast forecast) {
    this(settings, network, forecast, new Memo());
  }

  /** The outcome of a search for a scheme's options, which such runs need to make only once. */
  public <T> T choice(Class<T> type, String scheme, Settings options, Supplier<T> search) {
    return memo.get(type, List.of(scheme, options.texts(name -> true)), search);
  }

  public Library library() {
    return forecast.library();
  }

  /** A stream that depends on the seed and the purpose alone, and not on the other schemes. */
  public UniformRandomProvider random(String purpose) {
    return Seeds.stream(settings.get(Keys.SEED), "scheme " + purpose);
  }

  public double roundSeconds() {
    return Units.toSeconds(settings.get(Keys.ROUND_LENGTH));
  }

  /** The time that the median access point takes to send a file of size F to its own site. */
  public double accessSeconds() {
    var links = new AccessLinks(settings, network);
    int distinct = network.sites().isPresent() ? network.caches() : 1;
    return IntStream.range(0, distinct)
        .mapToDouble(links::secondsPerFile)
        .sorted()
        .toArray()[distinct / 2];
  }
}
