package matchcast.study.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchcast.output.JsonValue;

/** A record of a sweep or a plan, as any release wrote it. */
public record StoredRun(
    String fingerprint,
    List<RunNote> notes,
    boolean hasRadio,
    Map<String, Double> facts,
    List<SchemeSample> samples) {

  /** Keeps the stretches of some metrics only, as a sweep may have 100,000 records. */
  public static StoredRun read(String record, Set<Metric> kept) {
    JsonValue run = JsonValue.strict(record).get("result");
    JsonValue stored = run.get("facts");
    Map<String, Double> facts = new LinkedHashMap<>();
    stored.fieldNames().forEach(name -> facts.put(name, stored.number(name)));
    long rounds = stored.count("measured_rounds");
    return new StoredRun(
        run.text("fingerprint"),
        notes(run),
        Boolean.TRUE.equals(run.map().get("has_radio")),
        facts,
        run.list("schemes").stream()
            .map(scheme -> SchemeSample.read(scheme, rounds, kept))
            .toList());
  }

  /** An earlier release's notes are summed up as it did, by their whole text. */
  private static List<RunNote> notes(JsonValue run) {
    List<String> onSetup = run.get("notes").texts();
    return run.has("outcome_notes")
        ? RunNote.of(onSetup, run.get("outcome_notes").texts())
        : onSetup.stream().map(text -> new RunNote(text, text, false)).toList();
  }

  /** NaN if the record has no such fact. */
  public double fact(String name) {
    return facts.getOrDefault(name, Double.NaN);
  }
}
