package matchcast.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void aLinearScaleEndsAtRoundNumbers() {
    var scale =
        new Scale(new Axis("", Axis.Spacing.FROM_ZERO), new double[] {0.07, Double.NaN, 0.26});
    assertThat(scale.ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
    assertThat(scale.share(0.1)).isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void crowdedSettingsGetALogScaleWithAPlaceForZero() {
    var scale = new Scale(new Axis("", Axis.Spacing.SETTING), new double[] {0, 1, 10, 100, 10_000});
    assertThat(scale.ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("0", "1", "10", "100", "1000", "10k");
    assertThat(scale.share(100))
        .isCloseTo((scale.share(1) + scale.share(10_000)) / 2, within(1e-12));
    assertThat(scale.share(1) - scale.share(0)).isGreaterThan(0.1);
  }

  @Test
  void everyScaleKeepsItsValuesApartAndInOrder() {
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double size = Math.pow(10, random.nextInt(20) - 8);
      double[] values =
          random.doubles(2 + random.nextInt(5)).map(u -> size * Math.exp(8 * u)).sorted().toArray();
      for (Axis.Spacing spacing : Axis.Spacing.values()) {
        var scale = new Scale(new Axis("", spacing), values);
        assertThat(Arrays.stream(values).map(scale::share).toArray())
            .isSorted()
            .doesNotHaveDuplicates();
        assertThat(scale.ticks()).hasSizeBetween(2, 13);
      }
    }
  }

  @Test
  void aLongSeriesKeepsItsPeak() {
    List<DataPoint> dataPoints =
        IntStream.range(0, 100_000)
            .mapToObj(i -> new DataPoint(i, i == 77_777 ? 5000 : i % 7))
            .toList();
    var axis = new Axis("", Axis.Spacing.FROM_ZERO);
    assertThat(
            new LinePlot(axis, axis)
                .add("a", SchemeStyle.NEUTRAL, LinePlot.Style.CURVE, dataPoints)
                .draw("a", "", "")
                .svg())
        .contains(">5000<")
        .hasSizeLessThan(20_000);
  }

  @Test
  void aMapOfManySitesStaysSmall() {
    var random = new Random(1);
    List<SiteMap.MapSite> sites = new ArrayList<>();
    for (int site = 0; site < 100_000; site++) {
      double x = 3e4 * random.nextDouble();
      double y = 3e4 * random.nextDouble();
      sites.add(new SiteMap.MapSite(x, y, (int) (x / 1000) * 30 + (int) (y / 1000), 0, 0));
    }
    assertThat(
            new SiteMap(sites, List.of())
                .clusters("sites", "", "", region -> new SiteMap.Paint("red", "", false))
                .svg())
        .contains("Thinned")
        .hasSizeLessThan(750_000);
  }

  @Test
  void everyPointOfATileIsNearestToItsSite() {
    var random = new Random(2);
    double[] x = random.doubles(200, 0, 100).map(Math::floor).toArray();
    double[] y = random.doubles(200, 0, 20).map(Math::floor).toArray();
    var tiles = new Tiles(x, y, 9);
    for (int site = 0; site < x.length; site++) {
      assertThat(tiles.of(site)).hasSizeGreaterThan(2);
      for (Tiles.Corner corner : tiles.of(site)) {
        IntToDoubleFunction distance =
            other -> Math.hypot(corner.x() - x[other], corner.y() - y[other]);
        double own = distance.applyAsDouble(site);
        assertThat(own)
            .isCloseTo(
                IntStream.range(0, x.length).mapToDouble(distance).min().orElseThrow(),
                within(0.01));
        assertThat(
                corner.neighbor() == Tiles.RIM
                    ? Math.min(own, 8.5)
                    : distance.applyAsDouble(corner.neighbor()))
            .isCloseTo(corner.neighbor() == Tiles.RIM ? 8.5 : own, within(0.01));
      }
    }
  }

  @Test
  void anOverloadedSeriesDoesNotFlattenTheOthers() {
    var axis = new Axis("", Axis.Spacing.FROM_ZERO);
    var plot = new LinePlot(axis, axis);
    plot.add(
        "calm",
        SchemeStyle.NEUTRAL,
        LinePlot.Style.CURVE,
        List.of(new DataPoint(0, 1), new DataPoint(1, 4)));
    plot.add(
        "wild",
        SchemeStyle.NEUTRAL,
        LinePlot.Style.CURVE,
        List.of(new DataPoint(0, 1), new DataPoint(1, 800)));
    assertThat(plot.draw("a", "", "").svg()).contains(">600<");
    plot.letRunOff("wild");
    assertThat(plot.draw("a", "", "").svg())
        .contains(">6<", "wild runs off the top, up to 800.")
        .doesNotContain(">600<");
  }

  @Test
  void namesThatShareAColorKeepItAndDifferInTheirMarkers() {
    // These two names have the same hash code.
    Map<String, SchemeStyle> styles = SchemeStyle.of(List.of("Aa", "BB"));
    assertThat(styles.get("BB").color()).isEqualTo(SchemeStyle.of("BB").color());
    assertThat(styles.get("BB").marker()).isNotEqualTo(styles.get("Aa").marker());
  }

  @Test
  void markupHasOnlyWhatXmlAllows() {
    assertThat(MarkupEscaper.escape("<&\">\0\uD800😀"))
        .isEqualTo("&lt;&amp;&quot;&gt;\uFFFD\uFFFD😀");
  }
}
