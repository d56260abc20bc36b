package matchcast.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.network.sites.Site;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.sim.Model;
import matchcast.study.run.RunWorker;
import matchcast.trace.Log;
import matchcast.trace.store.RequestStore;
import matchcast.workload.Forecast;
import matchcast.workload.RequestCursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacedRequestsTest {
  private static final String DEGREES = "id,lat,lon\nA,48.1,-11.5\nB,48.1,-11.49\n7,48.11,-11.5\n";

  @TempDir Path folder;

  private Scenario scenario(String sites, String... more) throws IOException {
    Path list =
        Files.writeString(Files.createTempDirectory(folder, "list").resolve("sites.csv"), sites);
    return Fixtures.scenario(
        Stream.concat(
                Stream.of(
                    "network.sites=" + list,
                    "trace.train=0",
                    "trace.popularity=hindsight",
                    "round_length=1 s",
                    "schemes=top"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private Log open(String text, Scenario scenario) throws IOException {
    return Log.open(
        List.of(Files.writeString(folder.resolve("log.csv"), text)),
        scenario.settings(),
        new RequestStore.MemoryBudget(1000, 1));
  }

  private static List<String> homes(Model model) {
    List<String> homes = new ArrayList<>();
    for (RequestCursor requests = model.workload().requests(); requests.next(); ) {
      homes.add(model.network().sites().orElseThrow().get(requests.site()).name());
    }
    return homes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,url,cell_id\n1,/a,B\n2,/a,7\n3,/b,A\n",
        "time,url,site_id,Cell ID\n1,/a,x,b\n2,/a,y,7.0\n3,/b,A,a\n",
        "time;url;Latitude;Longitude\n"
            + "1;/a;48,1001;-11,491\n"
            + "2;/a;48,109;-11,5\n"
            + "3;/b;48,1;-11,4999\n",
        "time,url,lat,lng,ap\n1,/a,48.1 N,11.491° W,A\n2,/a,,,7\n3,/b,0,0,A\n",
        "time,url,location\n1,/a,\"48.1, -11.49\"\n2,/a,POINT (-11.5 48.11)\n3,/b,\"48.1,-11.5\"\n",
        "{\"time\":1,\"url\":\"/a\",\"geo\":{\"lat\":48.1,\"lon\":-11.49}}\n"
            + "{\"time\":2,\"url\":\"/a\",\"cell\":{\"id\":7}}\n"
            + "{\"time\":3,\"url\":\"/b\",\"cell\":{\"id\":\"A\"}}\n"
      })
  void placesRequestsByIdOrPosition(String text) throws IOException {
    Scenario scenario = scenario(DEGREES);
    try (Log log = open(text, scenario)) {
      Model model = Replay.model(scenario, log);
      assertThat(homes(model)).containsExactly("B", "7", "A");
      assertThat(model.notes())
          .noneMatch(note -> note.contains("Could not") || note.contains("at random"));
    }
  }

  @Test
  void saysWhatCouldNotBePlaced() throws IOException {
    Scenario scenario = scenario(DEGREES);
    try (Log log =
        open(
            "time,url,cell,lat,lon\n"
                + "1,/a,A,,\n"
                + "2,/a,007,,\n"
                + "3,/a,,,\n"
                + "4,/a,,-11.5,48.1\n"
                + "5,/a,,95,1\n"
                + "6,/a,,48.101,-11.5\n",
            scenario)) {
      Model model = Replay.model(scenario, log);
      assertThat(homes(model)).hasSize(6);
      assertThat(String.join("\n", model.notes()))
          .contains(
              "by 'cell': 1 of 6 requests",
              "1 of 6 requests, up to 111 m from",
              "Could not be placed: 4 of 6 requests",
              "1 with an id that the site list does not have, such as '007'",
              "1 over 2 km from every site, whose coordinates seem to be swapped",
              "1 with a position that cannot be read",
              "1 with no id or position",
              "still replayed");
    }
  }

  @Test
  void columnsThatPlaceNothingChangeNothing() throws IOException {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> i / 3 + ",/" + i % 5 + ",B,48.1,-11.5\n")
            .collect(Collectors.joining());
    String plain = fingerprint("time,url,a,b,c\n" + rows);
    assertThat(
            fingerprint(
                "time,url,cell,lat,lon\n" + rows,
                "trace.columns.cell=none",
                "trace.columns.latitude=none"))
        .isEqualTo(plain);
    assertThat(fingerprint("time,url,site,b,c\n" + rows.replace("B", "example.org")))
        .isEqualTo(plain);
    assertThat(fingerprint("time,url,a,b,c\n" + rows, "trace.columns.cell=a"))
        .isEqualTo(fingerprint("time,url,cell,b,c\n" + rows))
        .isNotEqualTo(plain);
  }

  private String fingerprint(String text, String... more) throws IOException {
    Scenario scenario = scenario(DEGREES, more).with(Keys.CLUSTER_SIZE, "1");
    try (Log log = open(text, scenario)) {
      return Fixtures.run(Replay.model(scenario, log)).fingerprint();
    }
  }

  @Test
  void theUserStandsAtThePositionForReach() throws IOException {
    Scenario scenario =
        scenario(
            "id,x_m,y_m\nA,0,0\nB,180,0\n",
            "network.reach=100 m",
            "network.beyond_reach=never",
            "network.user_spread=20 m",
            "network.cache_files=1");
    // Two users between the sites hear both; one who stands 101 m behind A hears neither.
    try (Log log =
        open(
            "time,url,x_m,y_m\n0.1,/a,85,0\n0.2,/a,85,0\n1.5,/a,-101,0\n2.5,/a,-99,0\n",
            scenario)) {
      assertThat(Fixtures.first(Replay.model(scenario, log)).localHits()).isEqualTo(3);
    }
  }

  @Test
  void theUserStandsAtThePositionForTheRadio() throws IOException {
    double[] airtime = new double[2];
    for (int i = 0; i < 2; i++) {
      Scenario scenario =
          scenario(
              "id,x_m,y_m\nA," + (i == 0 ? 100 : 900) + ",0\n",
              "radio.x=0 m",
              "radio.y=0 m",
              "schemes=unicast");
      try (Log log =
          open(i == 0 ? "time,url,x_m,y_m\n1,/a,900,0\n" : "time,url\n1,/a\n", scenario)) {
        airtime[i] = Fixtures.first(Replay.model(scenario, log)).airtime().mean();
      }
    }
    assertThat(airtime[0]).isPositive().isCloseTo(airtime[1], withinPercentage(0.5));
  }

  @Test
  void placesSurviveSortingSpoolingAndMergingAndAreLearned() throws IOException {
    Scenario scenario = scenario(DEGREES, "trace.merge_within=1 s");
    var text = new StringBuilder("time,url,user,cell,lat,lon\n");
    for (int i = 5999; i >= 0; i--) {
      String place = i < 4500 ? "B,," : ",48.11,-11.5";
      text.append(10 * i + 1)
          .append(",/a,u,A,,\n")
          .append(10 * i)
          .append(",/a,u,")
          .append(place)
          .append('\n');
    }
    try (Log log = open(text.toString(), scenario)) {
      Model model = Replay.model(scenario, log);
      assertThat(homes(model))
          .isEqualTo(IntStream.range(0, 6000).mapToObj(i -> i < 4500 ? "B" : "7").toList());
      Forecast forecast = model.workload().forecast();
      double[] loads = forecast.siteLoads(model.network());
      for (int site = 0; site < loads.length; site++) {
        String name = model.network().sites().orElseThrow().get(site).name();
        assertThat(loads[site] / forecast.load())
            .isCloseTo(name.equals("B") ? 0.75 : name.equals("7") ? 0.25 : 0, within(1e-3));
      }
    }
  }

  @Test
  void aStudyMatchesOneReadingWithEachList() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "time,url,cell\n1,/a,B\n2,/a,7\n");
    try (var worker = new RunWorker(path -> path)) {
      worker.withModel(
          Fixtures.scenario("trace.train=0"), List.of(log.toString()), (model, digest) -> model);
      for (String sites : List.of(DEGREES, "id,x_m,y_m\n7,0,0\nC,100,0\nD,200,0\nB,300,0\n")) {
        List<String> homes =
            worker.withModel(
                scenario(sites), List.of(log.toString()), (model, digest) -> homes(model));
        assertThat(homes).containsExactly("B", "7");
      }
    }
  }

  @Test
  void findsTheNearestSiteAsBruteForceDoes() {
    var random = new SplittableRandom(3);
    List<Site> sites =
        Stream.generate(() -> Site.at(random.nextInt(40), random.nextInt(40))).limit(300).toList();
    var nearest = new NearestSpot(sites);
    for (int i = 0; i < 1000; i++) {
      double x = random.nextDouble(-20, 60);
      double y = random.nextDouble(-20, 60);
      ToDoubleFunction<Site> distance = site -> Math.hypot(site.x() - x, site.y() - y);
      assertThat(distance.applyAsDouble(sites.get(nearest.to(x, y).sites[0])))
          .isEqualTo(sites.stream().mapToDouble(distance).min().orElseThrow());
    }
    assertThat(
            new NearestSpot(List.of(Site.at(0, 0), Site.at(0, 0), Site.at(3, 4), Site.at(3, 11)))
                .widestGap())
        .isEqualTo(7);
  }
}
