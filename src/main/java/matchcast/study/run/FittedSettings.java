package matchcast.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchcast.catalog.Catalog;
import matchcast.message.Diagnostics;
import matchcast.replay.Replay;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.study.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a scenario leaves open, fitted to a log once for a whole study. Fitted at each
 * point, they would move with the varied key and confound it.
 *
 * @param facts about the log, for the summary; null with no log
 */
public record FittedSettings(
    Scenario scenario, List<String> notes, @Nullable Map<String, Object> facts) {
  /** Adds to the base what is fitted at the reference point. */
  public static FittedSettings of(
      Scenario base, Scenario reference, List<String> logs, RunWorker worker) {
    if (logs.isEmpty()) {
      return withCatalogUnit(base, reference.settings());
    }
    return worker.withLog(
        reference,
        logs,
        (log, digest) -> {
          // The replay's own checks must see the scenario as the user gave it.
          Settings fitted = Replay.model(reference, log).settings();
          Scenario scenario = base;
          Map<String, String> added = new LinkedHashMap<>();
          for (Key<?> key : Keys.all()) {
            if (fitted.has(key) && !reference.settings().has(key)) {
              String text = fitted.text(key).orElseThrow();
              added.put(key.name(), text);
              scenario = scenario.with(key, text);
            }
          }
          Diagnostics.log("fitted to the log for all points: {}", added);
          List<String> notes = new ArrayList<>(log.warnings());
          if (!added.isEmpty()) {
            notes.add(
                "Fitted to the log once, for all points (change with --set): "
                    + Grid.label(added)
                    + ".");
          }
          Map<String, Object> facts = new LinkedHashMap<>();
          facts.put("files", logs);
          facts.put("digest", digest);
          facts.put("requests", log.requests());
          facts.put("contents", log.contents());
          facts.put("description", log.description());
          return new FittedSettings(scenario, notes, facts);
        });
  }

  /** Rates on different catalogs can be compared only if they count the same unit. */
  private static FittedSettings withCatalogUnit(Scenario base, Settings reference) {
    Optional<String> size =
        Catalog.of(reference)
            .filter(catalog -> catalog.hasSizes() && !reference.has(Keys.FILE_SIZE))
            .flatMap(catalog -> catalog.withFileSize(reference).text(Keys.FILE_SIZE));
    return new FittedSettings(
        size.map(text -> base.with(Keys.FILE_SIZE, text)).orElse(base),
        size
            .map(
                text ->
                    "Fitted to the catalog once, for all points (change with --set):"
                        + " library.file_size="
                        + text
                        + ".")
            .stream()
            .toList(),
        null);
  }

  /** Empty with no log. */
  public String logDigest() {
    return facts == null ? "" : String.valueOf(facts.get("digest"));
  }
}
