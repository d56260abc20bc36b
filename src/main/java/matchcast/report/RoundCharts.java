package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import matchcast.input.source.TextFile;
import matchcast.message.Numbers;
import matchcast.message.UserText;
import matchcast.output.JsonValue;
import matchcast.report.chart.Chart;
import matchcast.report.chart.SchemeStyle;
import matchcast.report.chart.SeatGrid;
import matchcast.report.chart.Timeline;
import matchcast.results.write.RunFiles;

/** One real round of one cluster, for each scheme: who sat where, and what was sent. */
final class RoundCharts {
  private static final int LONGEST_NAME = 120;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,7}");

  private final JsonValue round;
  private final SchemeStyle style;
  private final boolean takesTime;
  private final Map<Long, JsonValue> transmissions = new LinkedHashMap<>();

  private RoundCharts(JsonValue round, SchemeStyle style, boolean takesTime) {
    this.round = round;
    this.style = style;
    this.takesTime = takesTime;
    round
        .list("transmissions")
        .forEach(sent -> transmissions.put(sent.count("transmission"), sent));
  }

  static void add(HtmlPage page, Path folder, List<SchemeRow> ranked) {
    Path file = folder.resolve(RunFiles.SAMPLE_ROUND);
    if (!Files.exists(file)) {
      return;
    }
    List<JsonValue> rounds = JsonValue.lenient(TextFile.read(file, 1 << 28), file).list("schemes");
    boolean takesTime = ranked.stream().anyMatch(scheme -> scheme.utilization() > 0);
    for (SchemeRow scheme : ranked) {
      for (JsonValue round : rounds) {
        if (round.text("name").equals(scheme.name()) && !round.list("users").isEmpty()) {
          var charts = new RoundCharts(round, page.style(scheme.name()), takesTime);
          int number = page.rounds.size() + 1;
          page.rounds.put(
              scheme.name(),
              List.of(
                  charts.seats("round-seats-" + number),
                  charts.timeline("round-timeline-" + number)));
        }
      }
    }
  }

  private Chart seats(String name) {
    List<Long> caches = round.list("caches").stream().map(cache -> cache.count("cache")).toList();
    boolean holdsParts = round.is("holds_parts");
    var grid =
        new SeatGrid(
            round.list("caches").stream().map(cache -> holdings(cache, holdsParts)).toList(),
            style);
    for (JsonValue user : round.list("users")) {
      String outcome = outcome(user);
      String seat = user.has("cache") ? "sits at cache " + user.count("cache") : "has no seat";
      grid.add(
          new SeatGrid.UserRow(
              label(user),
              user.has("cache") ? caches.indexOf(user.count("cache")) : -1,
              places(caches, user.get("holders")),
              places(caches, user.get("out_of_reach")),
              outcome,
              String.format(
                  "User %s wants %s, and %s: %s",
                  user.count("user"), named(user.text("content")), seat, outcome)));
    }
    long users = round.count("users_in_cluster");
    long allCaches = round.count("caches_in_cluster");
    String caption =
        String.format(
            "Cluster %s in round %s: %s%s and %s%s. A cache serves one user at a time.",
            round.count("cluster"),
            Numbers.grouped(round.count("round")),
            users > round.list("users").size()
                ? "the first " + round.list("users").size() + " of "
                : "",
            Numbers.count(users, "user"),
            allCaches > caches.size() ? caches.size() + " of " : "",
            Numbers.count(allCaches, "cache"));
    return grid.draw(
        name,
        "Who sits where under " + round.text("name") + "?",
        caption,
        holdsParts ? "holds a part of the file" : "holds the file");
  }

  private String outcome(JsonValue user) {
    if (user.is("uncovered") || user.is("interrupted")) {
      return user.is("uncovered") ? "out of coverage" : "its cache fails";
    }
    if (!user.has("cache")) {
      return switch (user.text("no_seat")) {
        case "no_caches" -> "there are no caches";
        case "no_cache_in_reach" -> "no cache in reach";
        case "not_in_cluster" -> "no cache has it";
        case "out_of_reach" -> "holders out of reach";
        case "all_taken" -> "holders taken or down";
        default -> "left to the broadcast";
      };
    }
    List<String> kinds = needed(user).stream().map(sent -> sent.text("kind")).toList();
    if (kinds.isEmpty() || kinds.contains("xor")) {
      return kinds.isEmpty() ? "hit" : "decodes an XOR";
    }
    return kinds.contains("whole") ? "sent whole anyway" : "decodes the rest";
  }

  private Chart timeline(String name) {
    double start =
        round.list("users").stream().mapToDouble(user -> user.number("matched_s")).min().orElse(0);
    // Where sending takes no time, the transmissions are laid end to end by their size.
    Map<Long, Double> sentBefore = new HashMap<>();
    double sum = 0;
    for (JsonValue sent : transmissions.values()) {
      sentBefore.put(sent.count("transmission"), sum);
      sum += sent.number("rate");
    }
    var timeline = new Timeline();
    for (JsonValue user : round.list("users")) {
      List<Timeline.Span> spans = new ArrayList<>();
      for (JsonValue sent : needed(user)) {
        double from =
            takesTime
                ? sent.number("start_s") - start
                : sentBefore.getOrDefault(sent.count("transmission"), 0.0);
        double to = takesTime ? sent.number("end_s") - start : from + sent.number("rate");
        spans.add(new Timeline.Span(source(sent), from, to, described(sent)));
      }
      double access = user.number("access_end_s") - user.number("matched_s");
      if (takesTime && access > 0) {
        spans.add(
            new Timeline.Span(
                Timeline.Source.CACHE,
                user.number("matched_s") - start,
                user.number("access_end_s") - start,
                "From cache " + user.count("cache") + ", in " + Numbers.seconds(access)));
      }
      timeline.add(
          label(user),
          spans,
          needed(user).stream()
              .filter(sent -> source(sent) == Timeline.Source.XOR)
              .map(sent -> String.join(" ⊕ ", sent.get("contents").texts()))
              .collect(Collectors.joining(", ")));
    }
    return timeline.draw(
        name,
        "What does each of them receive?",
        timelineCaption(),
        takesTime ? "time since the first matching (s)" : "files sent for these users, in order");
  }

  private String timelineCaption() {
    Set<String> kinds =
        transmissions.values().stream().map(sent -> sent.text("kind")).collect(Collectors.toSet());
    return (kinds.isEmpty()
            ? "These users need no broadcast."
            : takesTime
                ? "In the gaps the link serves other clusters."
                : "Broadcasts take no time in this run.")
        + (kinds.contains("xor")
            ? " An XOR serves several users at once: each cancels the other file with the copy at"
                + " their seat."
            : "")
        + (kinds.contains("coded")
            ? " One coded message serves users all over the network: each cancels the others' parts"
                + " with what their cache holds."
            : "")
        + (kinds.contains("layer")
            ? " Coded layers go slowest first, each at the speed of its slowest receiver, so faster"
                + " users wait for more of them."
            : "");
  }

  private List<JsonValue> needed(JsonValue user) {
    return Arrays.stream(user.get("transmissions").numbers())
        .mapToObj(serial -> transmissions.get((long) serial))
        .filter(Objects::nonNull)
        .toList();
  }

  private String described(JsonValue sent) {
    String files =
        sent.get("contents").texts().stream()
            .map(RoundCharts::named)
            .collect(Collectors.joining(" ⊕ "));
    String what =
        files.isEmpty()
            ? (source(sent) == Timeline.Source.LAYER ? "layer" : "coded message")
                + " of "
                + PageText.amount(sent.number("rate"))
                + " files"
            : files;
    return what
        + (takesTime
            ? ", in " + PageText.seconds(sent.number("end_s") - sent.number("start_s"))
            : "");
  }

  private static Timeline.Source source(JsonValue sent) {
    return switch (sent.text("kind")) {
      case "whole" -> Timeline.Source.WHOLE;
      case "xor" -> Timeline.Source.XOR;
      case "layer" -> Timeline.Source.LAYER;
      default -> Timeline.Source.CODED;
    };
  }

  private static String holdings(JsonValue cache, boolean holdsParts) {
    List<String> files = cache.get("holds").texts().stream().map(RoundCharts::named).toList();
    return "Cache "
        + cache.count("cache")
        + (files.isEmpty()
            ? " holds none of the most popular files"
            : " holds "
                + (holdsParts ? "parts of " : "")
                + String.join(", ", files)
                + (files.size() > 1 ? ", …" : ""));
  }

  private static BitSet places(List<Long> caches, JsonValue numbers) {
    var places = new BitSet();
    Arrays.stream(numbers.numbers())
        .mapToInt(cache -> caches.indexOf((long) cache))
        .filter(place -> place >= 0)
        .forEach(places::set);
    return places;
  }

  private static String label(JsonValue user) {
    return named(user.text("content"));
  }

  private static String named(String content) {
    return NUMBER.matcher(content).matches()
        ? "file " + content
        : UserText.shortened(content, LONGEST_NAME);
  }
}
