package matchcast.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import matchcast.message.Numbers;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.report.chart.Chart;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.MarkupEscaper;
import matchcast.report.chart.SchemeStyle;
import org.jspecify.annotations.Nullable;

/** The parts of a page, and their HTML. All that is put in is text, and is escaped here. */
final class HtmlPage {
  private static final int MOST_ROWS = 300;
  private static final int ROWS_IN_VIEW = 13;
  private static final int LONGEST_HEADLINE = 110;

  /** A short table that follows the main one; its first row is the header. */
  record PageTable(String title, List<List<String>> rows, String legend) {}

  /**
   * The map that a slider moves through time.
   *
   * @param svg the drawing, which the script colors from the data
   * @param still the same as a chart of one window, for a file
   */
  record MapOverTime(String svg, Json data, String legend, Supplier<Chart> still) {}

  final List<String> finding = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<List<String>> table = new ArrayList<>();
  final List<PageTable> moreTables = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Chart> charts = new ArrayList<>();

  /** They are taller than other charts, and so get a row of their own. */
  final List<Chart> maps = new ArrayList<>();

  /** The charts of one round, by scheme. */
  final Map<String, List<Chart>> rounds = new LinkedHashMap<>();

  /** The first cells of the rows that stand out. */
  final Set<String> winners = new HashSet<>();

  @Nullable MapOverTime map;
  String setting = "";
  String legend = "";
  String scenario = "";

  private final JsonValue summary;
  private final Map<String, SchemeStyle> styles;

  HtmlPage(JsonValue summary, Collection<String> schemes) {
    this.summary = summary;
    styles = SchemeStyle.of(schemes);
    notes.addAll(summary.get("log").get("warnings").texts());
    notes.addAll(summary.get("notes").texts());
  }

  /** The page of a sweep or a plan, whose summary has the words and the table. */
  static HtmlPage ofStudy(JsonValue summary, Collection<String> schemes) {
    var page = new HtmlPage(summary, schemes);
    page.finding.addAll(VariedKey.inWords(summary.text("finding")).lines().toList());
    summary.list("table").forEach(row -> page.table.add(row.texts()));
    page.legend = summary.text("legend");
    List<List<String>> costs = summary.list("cost_table").stream().map(JsonValue::texts).toList();
    if (!costs.isEmpty()) {
      page.moreTables.add(new PageTable("What is paid for?", costs, ""));
    }
    page.scenario = summary.text("scenario");
    return page;
  }

  void addUnlessEmpty(LinePlot plot, String name, String title, String caption) {
    if (!plot.isEmpty()) {
      charts.add(plot.draw(name, title, caption));
    }
  }

  Map<String, SchemeStyle> styles() {
    return styles;
  }

  SchemeStyle style(String scheme) {
    return styles.getOrDefault(scheme, SchemeStyle.NEUTRAL);
  }

  String html() {
    String kind = "matchcast " + summary.text("command");
    String headline = finding.isEmpty() ? "There are no results yet." : finding.get(0);
    var html = new StringBuilder(Report.OPENING);
    html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
                + " 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n")
        .append(element("title", "", kind + ": " + headline))
        .append("<style>\n" + PageAssets.styles(needsLibrary()) + "</style>\n")
        .append("</head>\n<body>\n<header>\n")
        .append(element("p", "kind", kind))
        .append(element("h1", headline.length() > LONGEST_HEADLINE ? "long" : "", headline));
    finding.stream().skip(1).forEach(line -> html.append(element("p", "finding", line)));
    warnings.forEach(warning -> html.append(element("p", "warning", warning)));
    html.append(element("p", "setting", setting)).append("</header>\n<main>\n");
    if (table.size() > 1) {
      appendTable(html);
    }
    if (map != null) {
      html.append(PageAssets.mapPanel(map.svg, MarkupEscaper.escape(map.legend)));
    }
    appendCharts(html, charts, "");
    if (!maps.isEmpty()) {
      appendCharts(html, maps, "");
    }
    moreTables.forEach(more -> appendTable(html, more));
    appendRounds(html);
    appendBackground(html);
    String fingerprint =
        summary.has("fingerprint") ? ", fingerprint " + summary.text("fingerprint") : "";
    String footer = "Results of matchcast " + summary.text("version") + fingerprint;
    html.append("</main>\n").append(element("footer", "", footer));
    var curves = new Json();
    charts.stream()
        .filter(chart -> chart.curves() != null)
        .forEach(chart -> curves.put(chart.name(), chart.curves()));
    Json data = new Json().put("curves", curves).put("map", map == null ? null : map.data);
    html.append("<script>\n")
        .append(PageAssets.script(data, needsLibrary(), map != null))
        .append("</script>\n");
    return html.append("</body>\n</html>\n").toString();
  }

  /** Every chart that can be a file. */
  List<Chart> allCharts() {
    List<Chart> all = new ArrayList<>(charts);
    all.addAll(maps);
    if (map != null) {
      all.add(map.still.get());
    }
    rounds.values().forEach(all::addAll);
    return all;
  }

  private boolean needsLibrary() {
    return map != null || charts.stream().anyMatch(chart -> chart.curves() != null);
  }

  private static void appendCharts(StringBuilder html, List<Chart> shown, String attributes) {
    html.append("<section class=\"charts\"" + attributes + ">\n");
    for (Chart chart : shown) {
      html.append("<figure id=\"" + MarkupEscaper.escape(chart.name()) + "\">").append(chart.svg());
      html.append(
          "<div class=\"tools\"><button type=\"button\" class=\"save\" hidden>Save as"
              + " SVG</button></div></figure>\n");
    }
    html.append("</section>\n");
  }

  private void appendRounds(StringBuilder html) {
    if (rounds.isEmpty()) {
      return;
    }
    html.append(
        "<section id=\"round\"><div class=\"controls\"><h2>One round, drawn</h2><label>Scheme"
            + " <select>");
    rounds.keySet().forEach(scheme -> html.append(element("option", "", scheme)));
    html.append("</select></label></div>\n");
    String hidden = "";
    for (List<Chart> ofScheme : rounds.values()) {
      appendCharts(html, ofScheme, hidden);
      hidden = " hidden";
    }
    html.append("</section>\n");
  }

  private void appendTable(StringBuilder html) {
    int rows = table.size() - 1;
    String extent =
        rows > ROWS_IN_VIEW
            ? " The table scrolls through " + Math.min(rows, MOST_ROWS) + " rows."
            : "";
    String rest =
        rows > MOST_ROWS ? " results.csv has all " + Numbers.count(rows, "point") + "." : "";
    appendTable(html, new PageTable("", table, legend + extent + rest));
  }

  private void appendTable(StringBuilder html, PageTable shown) {
    html.append("<section class=\"card\">" + element("h2", "", shown.title));
    html.append("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead>");
    appendRow(html, "th", shown.rows.get(0));
    html.append("</thead><tbody>\n");
    shown.rows.stream().skip(1).limit(MOST_ROWS).forEach(row -> appendRow(html, "td", row));
    html.append("</tbody></table></div>\n" + element("p", "legend", shown.legend));
    html.append("</section>\n");
  }

  private void appendRow(StringBuilder html, String tag, List<String> row) {
    boolean wins = tag.equals("td") && !row.isEmpty() && winners.contains(row.get(0));
    html.append(wins ? "<tr class=\"best\">" : "<tr>");
    for (String cell : row) {
      html.append('<').append(tag).append(cell.startsWith("overloaded") ? " class=\"bad\">" : ">");
      if (styles.containsKey(cell)) {
        html.append("<i style=\"background:" + style(cell).color() + "\"></i>");
      }
      String text = MarkupEscaper.escape(cell);
      html.append((tag.equals("th") ? text.replace(".", ".<wbr>") : text) + "</" + tag + ">");
    }
    html.append("</tr>\n");
  }

  private void appendBackground(StringBuilder html) {
    if (!notes.isEmpty()) {
      html.append("<section class=\"notes\"><h2>Notes</h2><ul>\n");
      for (String note : new LinkedHashSet<>(notes)) {
        html.append(element("li", "", note));
      }
      html.append("</ul></section>\n");
    }
    List<String> reading = summary.get("log").get("description").texts();
    appendDetails(html, "How the log was read", String.join("\n", reading));
    appendDetails(html, "The scenario", scenario);
  }

  private static void appendDetails(StringBuilder html, String title, String text) {
    if (!text.isEmpty()) {
      html.append(
          "<details>" + element("summary", "", title) + element("pre", "", text) + "</details>\n");
    }
  }

  private static String element(String tag, String cssClass, String text) {
    String opening = "<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + '"') + ">";
    return text.isEmpty() ? "" : opening + MarkupEscaper.escape(text) + "</" + tag + ">\n";
  }
}
