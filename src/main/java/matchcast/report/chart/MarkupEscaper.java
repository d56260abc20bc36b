package matchcast.report.chart;

/** Keeps text from being read as HTML or XML. */
public final class MarkupEscaper {

  private MarkupEscaper() {}

  /** Safe between tags and in a quoted attribute. Characters that XML forbids are replaced. */
  public static String escape(String text) {
    var escaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      switch (point) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(isAllowed(point) ? point : 0xFFFD);
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowed(int point) {
    return point < ' '
        ? point == '\t' || point == '\n'
        : point < 0xD800 || (point >= 0xE000 && point <= 0xFFFD) || point >= 0x10000;
  }
}
