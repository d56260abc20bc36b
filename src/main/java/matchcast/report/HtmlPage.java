package matchcast.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchcast.input.source.JarResources;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import matchcast.report.chart.Chart;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.MarkupEscaper;
import matchcast.report.chart.SchemeStyle;

/** The parts of a page, and their HTML. All that is put in is text, and is escaped here. */
final class HtmlPage {
  private static final int MOST_ROWS = 300;
  private static final int ROWS_IN_VIEW = 13;
  private static final int LONGEST_HEADLINE = 110;

  /** A short table that follows the main one; its first row is the header. */
  record PageTable(String title, List<List<String>> rows, String legend) {}

  final List<String> finding = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<List<String>> table = new ArrayList<>();
  final List<PageTable> moreTables = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Chart> charts = new ArrayList<>();

  /** The first cells of the rows that stand out. */
  final Set<String> winners = new HashSet<>();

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
        .append("<style>\n" + JarResources.text("matchcast/report/page.css") + "</style>\n")
        .append("</head>\n<body>\n<header>\n")
        .append(element("p", "kind", kind))
        .append(element("h1", headline.length() > LONGEST_HEADLINE ? "long" : "", headline));
    finding.stream().skip(1).forEach(line -> html.append(element("p", "finding", line)));
    warnings.forEach(warning -> html.append(element("p", "warning", warning)));
    html.append(element("p", "setting", setting)).append("</header>\n<main>\n");
    if (table.size() > 1) {
      appendTable(html);
    }
    moreTables.forEach(more -> appendTable(html, more));
    html.append("<section class=\"charts\">\n");
    for (Chart chart : charts) {
      html.append("<figure id=\"" + MarkupEscaper.escape(chart.name()) + "\">").append(chart.svg());
      html.append("<button type=\"button\" hidden>Save as SVG</button></figure>\n");
    }
    html.append("</section>\n");
    appendBackground(html);
    String fingerprint =
        summary.has("fingerprint") ? ", fingerprint " + summary.text("fingerprint") : "";
    String footer = "Results of matchcast " + summary.text("version") + fingerprint;
    html.append("</main>\n").append(element("footer", "", footer));
    html.append("<script>\n" + JarResources.text("matchcast/report/page.js") + "</script>\n");
    return html.append("</body>\n</html>\n").toString();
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
