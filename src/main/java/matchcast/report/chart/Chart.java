package matchcast.report.chart;

import matchcast.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * A finished chart.
 *
 * @param name the stem of its file's name
 * @param svg a whole document, which can also stand inside a page
 * @param curves the same series as data, if the page lets one zoom into them
 */
public record Chart(String name, String svg, @Nullable Json curves) {}
