package matchcast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.cli.Cli;
import matchcast.message.Numbers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Opens every kind of page in headless Chromium. Skipped if there is none. */
class BrowserTest {
  @TempDir private static Path temp;
  private static ChromeDriver browser;
  private static Map<String, Path> folders;

  @BeforeAll
  static void startBrowser() throws IOException {
    Optional<File> chromium = installed("chromium").or(() -> installed("google-chrome"));
    Optional<File> driver = installed("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      return;
    }
    folders = Folders.all(temp);
    var options = new ChromeOptions().setBinary(chromium.get());
    // The sandbox does not start as root, which containers often are. No name may be looked up.
    options.addArguments(
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setExperimentalOption("prefs", Map.of("download.default_directory", temp.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @BeforeEach
  void needsBrowser() {
    assumeTrue(browser != null, "needs chromium and chromedriver on the PATH");
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1200, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "run, traffic link latency rate-over-time backlog backlog-overloaded sites round-seats-1"
        + " round-timeline-1",
    "replay, traffic rate-over-time load-over-time popularity sites",
    "sweep, winners rate-1 rate-2",
    "plan, answers rate",
    "design, costs front"
  })
  void drawsOfflineWithNamesAsText(String kind, String charts) throws IOException {
    String address = open(kind);
    assertThat(
            script(
                "return [...document.querySelectorAll('figure')].filter(f =>"
                    + " [...f.querySelectorAll('path')].some(p => p.getBBox().height > 5)).map(f =>"
                    + " f.id)"))
        .containsAll(List.of(charts.split(" ")));
    assertThat(script("return [...document.querySelectorAll('th, td')].map(c => c.textContent)"))
        .contains(Folders.HOSTILE);
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonNode message = new ObjectMapper().readTree(entry.getMessage()).path("message");
      if (message.path("method").asText().equals("Network.requestWillBeSent")
          && message.at("/params/documentURL").asText().equals(address)) {
        requests.add(message.at("/params/request/url").asText());
      }
    }
    assertThat(requests).filteredOn(url -> !url.startsWith("data:")).containsOnly(address);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "replay", "sweep", "plan", "design"})
  void fitsAPhoneAndCutsOffNoLabel(String kind) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    open(kind);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(360L);
    assertThat(
            script(
                """
                return [...document.querySelectorAll('svg text')].filter(text => {
                  const box = text.getBBox(), view = text.ownerSVGElement.viewBox.baseVal;
                  return box.x < 0 || box.y < 0 || box.x + box.width > view.width || box.y + box.height > view.height;
                }).map(text => text.textContent)
                """))
        .isEmpty();
  }

  @Test
  void savesAChartThatStandsAlone() throws InterruptedException {
    open("run");
    browser.findElement(By.cssSelector("#latency .save")).click();
    Path saved = temp.resolve("latency.svg");
    for (int waits = 0; waits < 600 && saved.toFile().length() == 0; waits++) {
      Thread.sleep(100);
    }
    browser.get(saved.toUri().toString());
    assertThat(script("return [...document.querySelectorAll('svg text')].map(t => t.textContent)"))
        .contains("How long do users wait?", "latency (s)", "pcd");
    assertThat(
            script(
                "return [...document.querySelectorAll('path')].map(p =>"
                    + " getComputedStyle(p).stroke)"))
        .contains("rgb(0, 114, 178)");
  }

  @Test
  void theSliderShowsEachWindowOfEachClusterAsTheFileHasIt() throws IOException {
    open("run");
    choose("map-scheme", "pcd");
    choose("map-metric", "unmatched share");
    WebElement slider = browser.findElement(By.cssSelector("input[type=range]"));
    slider.sendKeys(Keys.HOME);
    for (int window = 1; window <= 6; window++) {
      List<String> hints =
          script(
              "return [...document.querySelectorAll('[data-region]')].map(a =>"
                  + " a.dataset.hint).sort()");
      for (int cluster = 1; cluster <= 4; cluster++) {
        assertShows(
            hints.get(cluster - 1).replace("Cluster " + cluster + ":", ""),
            unmatched("pcd", cluster, window));
      }
      assertThat(
              script(
                  "return [...document.querySelectorAll('[data-outage][visibility=visible]')].map(c"
                      + " => c.dataset.outage)"))
          .isEqualTo(window == 3 ? List.of("2") : List.of());
      slider.sendKeys(Keys.ARROW_RIGHT);
    }
    assertThat(text("#map-when")).isEqualTo("0:01:40 to 0:02:00");
    browser.findElement(By.id("map-play")).click();
    assertThat(text("#map-play")).isEqualTo("Pause");
    assertThat(text("#map-when")).isNotEqualTo("0:01:40 to 0:02:00");
  }

  @Test
  void hoveringGivesADifferenceAndAClickAClustersDay() throws IOException {
    open("run");
    choose("map-metric", "unmatched share");
    choose("map-scheme", Folders.HOSTILE);
    choose("map-other", "pcd");
    browser.findElement(By.id("map-time")).sendKeys(Keys.END);
    // A cluster's cross lies on one of its own sites, whatever the cluster's shape.
    pointAt("[data-outage='1']", 0.5).perform();
    assertThat(text(".tip")).startsWith("Cluster 2: ");
    assertShows(
        text(".tip").substring(10), unmatched(Folders.HOSTILE, 2, 6) - unmatched("pcd", 2, 6));

    pointAt("[data-outage='1']", 0.5).click().perform();
    choose("map-other", "nothing");
    assertThat(text("#map-day .axis")).startsWith("Cluster 2: unmatched share");
    assertThat(text("#map-facts"))
        .startsWith(
            row("cluster_windows.csv", "pcd", 6, 2).get("requests") + " requests at 10 caches");
    pointAt("#map-day .u-over", 0.02).click().perform();
    assertThat(text("#map-when")).startsWith("0:00:00");
    assertShows(legendValue("#map-day", "pcd"), unmatched("pcd", 2, 1));
    List<String> cells =
        script(
            "return [...[...document.querySelectorAll('#map-values tr')].find(r =>"
                + " r.cells[0].textContent == 'pcd').cells].map(c => c.textContent)");
    assertShows(
        cells.get(2),
        Double.parseDouble(row("cluster_windows.csv", "pcd", 1, 2).get("latency_mean_s")));
    assertShows(
        cells.get(4),
        100 * Double.parseDouble(row("windows.csv", "pcd", 1, 0).get("link_utilization")));
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void chartsGiveValuesShareTheirZoomAndHideAScheme() throws IOException {
    open("run");
    pointAt("#backlog-overloaded .u-over", 0.99).perform();
    assertShows(
        legendValue("#backlog-overloaded", "unicast"),
        Double.parseDouble(row("windows.csv", "unicast", 6, 0).get("backlog_max_s")));

    String spans =
        "return [...new Set([...timeCharts].map(c => Math.round(c.scales.x.max -"
            + " c.scales.x.min)))]";
    int whole = Integer.parseInt(script(spans).get(0));
    pointAt("#rate-over-time .u-over", 0.25).clickAndHold().moveByOffset(60, 0).release().perform();
    assertThat(script(spans)).singleElement().matches(span -> Integer.parseInt(span) < whole / 2);
    browser.findElement(By.cssSelector("#backlog-overloaded .u-over")).sendKeys(Keys.ESCAPE);
    assertThat(script(spans)).containsExactly("" + whole);

    browser.findElements(By.cssSelector("#rate-over-time .u-series")).get(2).sendKeys(Keys.ENTER);
    assertThat(
            script(
                "return [...new Set([...timeCharts].flatMap(c => c.series.filter(s =>"
                    + " !s.show).map(s => s.label)))]"))
        .containsExactly("pcd");
    assertThat(
            script(
                "return [...new Set([...document.querySelectorAll('.off')].map(g =>"
                    + " g.dataset.series))]"))
        .containsExactly("pcd");

    pointAt("#link [data-series=unicast] path", 0.5).perform();
    double busy =
        new ObjectMapper()
            .readTree(folders.get("run").resolve("summary.json").toFile())
            .at("/schemes/0/link_utilization")
            .asDouble();
    assertThat(text(".tip")).isEqualTo("unicast: " + Numbers.percent(busy));
  }

  private static double unmatched(String scheme, int cluster, int window) throws IOException {
    Map<String, String> row = row("cluster_windows.csv", scheme, window, cluster);
    return 100 * Double.parseDouble(row.get("unmatched")) / Double.parseDouble(row.get("requests"));
  }

  private static Map<String, String> row(String file, String scheme, int window, int cluster)
      throws IOException {
    return Fixtures.csv(folders.get("run").resolve(file)).stream()
        .filter(
            row ->
                row.get("scheme").equals(scheme)
                    && row.get("window").equals("" + window)
                    && row.getOrDefault("cluster", "0").equals("" + cluster))
        .findFirst()
        .orElseThrow();
  }

  /** The page shows four digits. */
  private static void assertShows(String text, double value) {
    assertThat(Double.parseDouble(text.strip().split(" ", -1)[0]))
        .isCloseTo(value, within(1e-3 * Math.abs(value)));
  }

  private static Actions pointAt(String selector, double shareAcross) {
    List<String> place =
        script(
            "const e = document.querySelector(\""
                + selector
                + "\"); e.scrollIntoView({block: 'center'}); const b = e.getBoundingClientRect();"
                + " return [Math.round(b.x + b.width * "
                + shareAcross
                + "), Math.round(b.y + b.height / 2)]");
    return new Actions(browser, Duration.ZERO)
        .moveToLocation(Integer.parseInt(place.get(0)), Integer.parseInt(place.get(1)));
  }

  private static void choose(String list, String label) {
    browser.findElements(By.cssSelector("#" + list + " option")).stream()
        .filter(option -> option.getDomProperty("textContent").equals(label))
        .findFirst()
        .orElseThrow()
        .click();
  }

  private static String legendValue(String chart, String scheme) {
    return script(
            "return [...document.querySelectorAll('"
                + chart
                + " .u-series')].filter(r => r.cells[0].textContent == '"
                + scheme
                + "').map(r => r.cells[1].textContent)")
        .get(0);
  }

  private static String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  private static String open(String kind) {
    assertThat(Cli.run("report", folders.get(kind)).status()).isZero();
    String address = folders.get(kind).resolve(Report.FILE).toUri().toString();
    browser.manage().logs().get("browser");
    browser.get(address);
    return address;
  }

  private static List<String> script(String code) {
    return ((List<?>) browser.executeScript(code)).stream().map(String::valueOf).toList();
  }

  private static Optional<File> installed(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
