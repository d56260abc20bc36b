package matchcast.report.chart;

/**
 * One chart, filled from the top: title, drawing, legend, caption. Styles are attributes and there
 * are no ids, so the markup is the same in a page and in a file. It is narrow enough to be read on
 * a phone or in one column of a paper.
 */
final class ChartLayout {
  static final double WIDTH = 420;
  static final double MARGIN = 8;
  static final double FONT = 12;
  static final String INK = "#1c2430";
  static final String MUTED = "#566170";
  static final String GRID = "#e4e7ec";
  static final String PAPER = "#fff";
  static final String START = "start";
  static final String MIDDLE = "middle";
  static final String END = "end";

  private static final double ROOM = WIDTH - 2 * MARGIN;
  private static final double LEGEND_ROW = 18;
  private static final double SWATCH = 24;

  private final StringBuilder body = new StringBuilder();
  private final String title;
  private double bottom = 2;
  private double legendEnd = WIDTH;
  private double swatchLeft;

  ChartLayout(String title) {
    this.title = title;
    body.append("<g font-size=\"14\" font-weight=\"bold\">");
    for (String line : TextFitting.wrapped(title, 14.6, ROOM)) {
      text(MARGIN, take(18) + 10, line, START, INK);
    }
    body.append("</g>");
    take(8);
  }

  /** Reserves a strip below all that is drawn, and returns its top. */
  double take(double height) {
    bottom += height;
    return bottom - height;
  }

  /** Writes a line of text whose middle is at the height y. */
  void text(double x, double y, String text, String anchor, String color) {
    body.append("<text x=\"" + SvgPath.number(x) + "\" y=\"" + SvgPath.number(y + 4));
    body.append("\" fill=\"" + color + '"');
    body.append(anchor.equals(START) ? ">" : " text-anchor=\"" + anchor + "\">");
    body.append(MarkupEscaper.escape(text)).append("</text>");
  }

  /** Draws some parts as a group that the page's script can find by a data attribute. */
  void group(String attribute, String value, Runnable parts) {
    body.append("<g data-" + attribute + "=\"" + MarkupEscaper.escape(value) + "\">");
    parts.run();
    body.append("</g>");
  }

  /** An unseen area that shows a hint under the pointer. */
  void hint(SvgPath area, String hint) {
    path(area, "fill-opacity=\"0\"", hint);
  }

  /** Adds a strip with the title of the vertical axis, which goes above the drawing. */
  void titleAbove(String text) {
    text(MARGIN, take(22) + 6, TextFitting.shortened(text, FONT, ROOM), START, MUTED);
  }

  /** Adds a strip with the title of the horizontal axis. */
  void titleBelow(String text, double center) {
    String shown = TextFitting.shortened(text, FONT, 2 * (WIDTH - center));
    text(center, take(22) + 8, shown, MIDDLE, MUTED);
  }

  void stroke(SvgPath path, String color, double width, String dashes) {
    String pen = "stroke=\"" + color + "\" stroke-width=\"" + SvgPath.number(width) + '"';
    String pattern = dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + '"';
    path(path, "fill=\"none\" " + pen + pattern, "");
  }

  void fill(SvgPath path, String color, double opacity) {
    path(path, "fill=\"" + color + "\" fill-opacity=\"" + opacity + '"', "");
  }

  /** A filled shape with an edge. The hint, if any, shows under the pointer. */
  void shape(SvgPath path, String fill, String edge, String hint) {
    path(path, "fill=\"" + fill + "\" stroke=\"" + edge + '"', hint);
  }

  void path(SvgPath path, String style, String hint) {
    String data = path.data();
    if (!data.isEmpty()) {
      body.append("<path d=\"").append(data).append("\" ").append(style);
      body.append(
          hint.isEmpty() ? "/>" : "><title>" + MarkupEscaper.escape(hint) + "</title></path>");
    }
  }

  /** Adds a label to the legend. Its swatch is centered at {@link #legendX}, {@link #legendY}. */
  void legend(String label) {
    String shown = TextFitting.shortened(label, FONT, ROOM - SWATCH - 5);
    double width = SWATCH + 5 + TextFitting.width(shown, FONT);
    if (legendEnd + width > WIDTH - MARGIN) {
      legendEnd = MARGIN;
      take(LEGEND_ROW);
    }
    swatchLeft = legendEnd;
    text(swatchLeft + SWATCH + 5, legendY(), shown, START, INK);
    legendEnd += width + 12;
  }

  double legendX() {
    return swatchLeft + SWATCH / 2;
  }

  double legendY() {
    return bottom - LEGEND_ROW / 2;
  }

  /** Adds a label to the legend, and a box for its swatch to the path. */
  SvgPath legendBox(String label, SvgPath path) {
    legend(label);
    return path.box(swatchLeft, legendY() - 6, swatchLeft + SWATCH, legendY() + 6);
  }

  /** Adds a line across the latest swatch to the path. */
  SvgPath legendLine(SvgPath path) {
    return path.line(swatchLeft, legendY(), swatchLeft + SWATCH, legendY());
  }

  Chart finish(String name, String caption) {
    take(4);
    body.append("<g font-size=\"11.5\">");
    for (String line : TextFitting.wrapped(caption, 11.5, ROOM)) {
      text(MARGIN, take(15) + 8, line, START, MUTED);
    }
    String width = SvgPath.number(WIDTH);
    String height = SvgPath.number(bottom + MARGIN);
    String size = "width=\"" + width + "\" height=\"" + height + '"';
    return new Chart(
        name,
        String.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" %s viewBox=\"0 0 %s %s\" role=\"img\""
                + " aria-label=\"%s\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"12\""
                + " stroke-linejoin=\"round\"><rect %s fill=\"#fff\"/>%s</g></svg>\n",
            size, width, height, MarkupEscaper.escape(title + " " + caption), size, body),
        null);
  }
}
