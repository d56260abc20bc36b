package matchcast.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import matchcast.Fixtures;
import matchcast.cli.Cli;
import matchcast.message.InputException;
import matchcast.results.Estimate;
import matchcast.results.RunResult;
import matchcast.sim.Model;
import matchcast.study.run.ScenarioIdentity;
import matchcast.workload.Library;
import matchcast.workload.RequestCursor;
import matchcast.workload.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  private static final String CLEAN =
      "title,views,size\nA,3000,2000000\nB,1000,4000000\nC,500,1500000\n";

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "views", ".csv"), text);
  }

  private static Catalog read(Path file, String... more) {
    return Catalog.of(
            Fixtures.scenario(
                    Stream.concat(Stream.of("library.popularity=" + file), Stream.of(more))
                        .toArray(String[]::new))
                .settings())
        .orElseThrow();
  }

  private static void assertClean(Catalog catalog) {
    assertThat(
            IntStream.range(0, catalog.titles())
                .mapToObj(rank -> catalog.name(rank) + " " + catalog.views(rank)))
        .containsExactly("A 3000.0", "B 1000.0", "C 500.0");
    assertThat(catalog.sizes(1e6)).containsExactly(2, 4, 1.5);
  }

  private Path scenario(String table, String more) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "scenario", ".yaml"),
        "library.popularity: "
            + write(table).getFileName()
            + "\n"
            + "rounds: 400\n"
            + "network: {caches: 4, cluster_size: 4, cache_files: 1}\n"
            + "workload.load: 0.4\n"
            + more);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Views per title, 2024\n\n"
            + "Rank;Titel;Aufrufe;Größe (MB)\r\n"
            + "3;C;500;1,5\r\n"
            + "1;A;3.000;2\r\n"
            + "2;B;1.000;4\r\n"
            + ";;;\r\n"
            + "Gesamt;;4.500;7,5\r\n",
        "Video title,Views,File size\n"
            + "Total,\"9,000\",\n"
            + "A,\"3,000\",2 MB\n"
            + "B,\"1,000\",4000 kB\n"
            + "C,500,0.0015 GB\n"
            + "Source: our CDN\n",
        "NAME\tPLAYS\tSIZE_MB\n"
            + "A\t1 000\t1\n"
            + "B\t1K\t4\n"
            + "NAME\tPLAYS\tSIZE_MB\n"
            + "C\t500\t1.5\n"
            + "A\t2e3\t2\n"
            + "D\t0\t9\n",
        "\"size\n[kB]\"|weight|contentId\n2000|3000|A\n4000|1000|B\n1500|500|C\n",
        "title views size_mb\nA 3000 2\nB 1000 4\nC 500 1.5\n",
        "# exported\nA,3000,2MB\nB,1000,4MB\nC,500,1.5MB\n"
      })
  void readsATableHoweverItWasSaved(String text) throws IOException {
    assertClean(read(write(text)));
    assertClean(read(Files.writeString(folder.resolve("wide.csv"), text, StandardCharsets.UTF_16)));
  }

  @Test
  void readsAWorkbook() throws IOException {
    Path file = folder.resolve("views.xlsx");
    String rows =
        ("Views\n" + CLEAN)
            .lines()
            .map(
                line ->
                    Arrays.stream(line.split(",", -1))
                        .map(
                            cell ->
                                cell.matches("\\d+")
                                    ? "<c r='@'><v>" + cell + "</v></c>"
                                    : "<c r='@' t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row r='#'>", "</row>")))
            .collect(Collectors.joining());
    for (int row = 1; row <= 5; row++) {
      rows = rows.replaceFirst("#", "" + row);
      for (int column = 0; column < (row == 1 ? 1 : 3); column++) {
        rows = rows.replaceFirst("@", "ABC".substring(column, column + 1) + row);
      }
    }
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      String[] parts = {
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml'"
            + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
        "xl/workbook.xml",
        "<workbook"
            + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
            + " name='Data' sheetId='1' r:id='a'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
        "xl/worksheets/sheet1.xml",
        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
      };
      for (int i = 0; i < parts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(parts[i]));
        zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    assertClean(read(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          title,views/A,3/B,-1/C,2 | :3: 'views': cannot use '-1'; it is negative
          title,views/A,3/B,many/C,2 | :3: 'views': cannot use 'many'
          title,views/A,3/B,/C,2 | :3: 'views': no value
          title,views/A,3,000/B,2 | :2: the row has 3 cells
          title,views/A,30/Total,4/B,2 | :3: 'Total' looks like a total
          title,views/A,3/B,2/C,2/Razem,7 | :5: 'Razem' has as many views
          title,views/,3/,2 | :2: the row has views, but no title
          title,views/A,0 | no title has views
          title,views | has no titles
          title,views 2023,views 2024/A,1,2 | :1: both 'views 2023' and 'views 2024'
          title,year/A,1999 | :1: cannot tell which column holds the views
          title,views,size (blocks)/A,1,2 | :1: 'size (blocks)': cannot use
          title,views,size (Mb)/A,1,2 | could mean bits or bytes
          title,views,size/A,1,2.5 | :2: 'size': cannot use '2.5'; it has no unit
          title,views,size/A,1,2 GB/B,1,700 | :3: the size '700' has no unit
          """)
  void namesTheLineAndTheCause(String lines, String message) throws IOException {
    Path file = write(lines.replace('/', '\n'));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void takesTheColumnsThatAreNamed() throws IOException {
    assertClean(
        read(
            write(
                "what,views,Week #2,bytes\nA,1,3000,2000000\nB,2,1000,4000000\nC,3,500,1500000\n"),
            "library.columns.views=Week #2"));
    assertThat(read(write(CLEAN), "library.columns.size=none").hasSizes()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1, 1.3})
  void exactZipfWeightsGiveTheZipfRates(double exponent) throws IOException {
    String rows =
        IntStream.range(0, 200)
            .map(i -> i * 7 % 200 + 1)
            .mapToObj(rank -> "f" + rank + "," + Math.pow(rank, -exponent) + "\n")
            .collect(Collectors.joining());
    String[] rest = {
      "rounds=150",
      "schemes=[top, pcd, pam, hcm, lru]",
      "library.popularity=" + write("title,weight\n" + rows)
    };
    RunResult measured = Fixtures.run(Fixtures.model(20, 10, 1, 8, 0, 0.4, rest));
    RunResult zipf = Fixtures.run(Fixtures.model(20, 10, 200, 8, exponent, 0.4, rest[0], rest[1]));
    assertThat(measured.lowerBound().best()).isCloseTo(zipf.lowerBound().best(), within(1e-9));
    for (int i = 0; i < zipf.schemes().size(); i++) {
      Estimate expected = zipf.schemes().get(i).rate();
      assertThat(measured.schemes().get(i).chosen()).isEqualTo(zipf.schemes().get(i).chosen());
      assertThat(measured.schemes().get(i).rate().mean())
          .isCloseTo(expected.mean(), within(5 * Fixtures.standardError(expected)));
    }
  }

  @Test
  void chargesEachTitleItsSize() throws IOException {
    Model model =
        Fixtures.model(
            4,
            4,
            1,
            2,
            0,
            0.4,
            "library.popularity=" + write(CLEAN),
            "library.file_size=1 MB",
            "rounds=1",
            "schemes=[unicast, multicast, top]");
    // A, B, B, C of sizes 2, 4, 4, 1.5; the caches have room for A alone.
    RunResult result =
        Fixtures.run(Fixtures.scripted(model, "0.1 0 1", "0.2 1 2", "0.3 2 2", "0.4 3 3"));
    assertThat(result.schemes())
        .extracting(scheme -> scheme.rate().mean())
        .containsExactly(11.5, 7.5, 5.5);
  }

  @Test
  void boundsTheRateButLeavesOutTheoremsThatNeedZipf() throws IOException {
    Object[] theory = {
      "theory",
      scenario(CLEAN, "library.file_size: 1 MB"),
      "--set",
      "network.cache_files=0",
      "--json"
    };
    JsonNode answer = Cli.run(theory).json();
    double wanted =
        -2 * Math.expm1(-1.6 * 6 / 9) - 4 * Math.expm1(-1.6 * 2 / 9) - 1.5 * Math.expm1(-1.6 / 9);
    assertThat(answer.at("/bounds/cut_set").asDouble()).isCloseTo(wanted, within(1e-9));
    assertThat(
            List.of("/bounds/pcd", "/bounds/pam", "/bounds/hcm", "/orders/pam", "/regime/favored"))
        .allMatch(path -> answer.at(path).isNull());
    assertThat(Cli.run(Arrays.copyOf(theory, 4)).out())
        .contains("needs Zipf popularity", "measured popularity")
        .doesNotContain("beta");
  }

  @Test
  void everyCommandUsesIt() throws IOException {
    Path scenario =
        scenario(
            CLEAN.replace("A,", "\"A, \"\"the film\"\"\","),
            "schemes: [top, pcd, hcm, pam, lru, tuned, pairs]\n");
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", scenario, "--out", out).out())
        .contains("3 files, popularity from views", "units of 2.5 MB, their mean");
    assertThat(Cli.run("report", out).status()).isZero();
    assertThat(out.resolve("report.html"))
        .content()
        .contains("3 titles from views", "in the catalog");
    assertThat(Cli.run("generate", scenario).out())
        .contains(",\"A, \"\"the film\"\"\",1,2000000\n", ",B,1,4000000\n");
    assertThat(Cli.run("verify", scenario, "--rounds", 5, "--json").json().get("schemes"))
        .isNotEmpty()
        .allMatch(scheme -> scheme.get("decoded").equals(scheme.get("users")));
    // Only caches of 7.5 MB hold everything, and so leave nothing but the crowded rounds.
    JsonNode plan =
        Cli.run(
                "plan",
                scenario,
                "--set",
                "schemes=top",
                "--set",
                "library.file_size=1 MB",
                "--choose",
                "network.cache_files",
                "--target",
                "rate<=0.15",
                "--out",
                folder.resolve("plan"),
                "--json")
            .json();
    assertThat(plan.at("/schemes/0/value").asText()).isEqualTo("8");
  }

  @Test
  void aStudyCountsOneUnitAndKnowsTheFileByItsContents() throws IOException {
    Path first = write(CLEAN);
    Cli sweep =
        Cli.run(
            "sweep",
            scenario(CLEAN, "schemes: top"),
            "--vary",
            "library.popularity=" + first + "," + write("title,views,size\nA,1,9 MB\n"),
            "--replications",
            1,
            "--out",
            folder.resolve("sweep"));
    assertThat(sweep.out()).contains("library.file_size=2500000 B");
    assertThat(ScenarioIdentity.of(Fixtures.scenario("library.popularity=" + first)))
        .isEqualTo(ScenarioIdentity.of(Fixtures.scenario("library.popularity=" + write(CLEAN))));
  }

  @Test
  void aNewFileHasTheSizeOfItsRank() throws IOException {
    Model model =
        Fixtures.model(
            4,
            4,
            1,
            1,
            0,
            1,
            "library.popularity=" + write(CLEAN),
            "rounds=200",
            "workload.drift.lifetime=10 s");
    Workload steady =
        Fixtures.model(4, 4, 1, 1, 0, 1, "library.popularity=" + write(CLEAN)).workload();
    RequestCursor byRank = steady.requests();
    Library library = model.workload().forecast().library();
    assertThat(library.contents()).isGreaterThan(30);
    for (RequestCursor drifting = model.workload().requests();
        drifting.next() && byRank.next() && drifting.time() < 200; ) {
      assertThat(library.size(library.fileOf(drifting.content())))
          .isEqualTo(steady.forecast().library().size(byRank.content()));
    }
  }
}
