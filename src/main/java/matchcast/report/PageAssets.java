package matchcast.report;

import matchcast.input.source.JarResources;
import matchcast.output.Json;

/** The styles and scripts that a page carries inside it, so that it is one file. */
final class PageAssets {
  private static final String OWN = "matchcast/report/";
  private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";

  private PageAssets() {}

  static String styles(boolean withLibrary) {
    return (withLibrary ? JarResources.text(UPLOT + "dist/uPlot.min.css") + "\n" : "")
        + JarResources.text(OWN + "page.css");
  }

  /** The legend must be escaped already. */
  static String mapPanel(String svg, String legend) {
    return JarResources.text(OWN + "map.html").replace("{legend}", legend).replace("{svg}", svg);
  }

  /** No text in the data can end the script, as every "less than" in it is escaped. */
  static String script(Json data, boolean withLibrary, boolean withMap) {
    return "const pageData = "
        + data.line().strip().replace("<", "\\u003c")
        + ";\n"
        + JarResources.text(OWN + "page.js")
        + (withLibrary ? library() + JarResources.text(OWN + "curves.js") : "")
        + (withMap ? JarResources.text(OWN + "map.js") : "");
  }

  /** uPlot fails to load under a language that Intl does not know, such as that of the C locale. */
  private static String library() {
    String code = JarResources.text(UPLOT + "dist/uPlot.iife.min.js");
    return "/* uPlot\n"
        + JarResources.text(UPLOT + "LICENSE")
        + "*/\nconst uPlot = (navigator => {"
        + code.substring(code.indexOf('\n'))
        + "return uPlot;})({language: 'en-US'});\n";
  }
}
