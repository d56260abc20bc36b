package matchcast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.api.scheme.Caches;
import matchcast.api.scheme.CachingScheme;
import matchcast.api.scheme.Users;
import matchcast.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the examples of docs/api.md. */
class ApiTest {
  @TempDir static Path folder;
  private static List<String> blocks;

  @BeforeAll
  static void compileTheExamples() throws IOException {
    blocks =
        Pattern.compile("```(?:java|yaml)\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs", "api.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    Path scheme = Files.writeString(folder.resolve("Stripes.java"), blocks.get(0));
    Path program = Files.writeString(folder.resolve("Compare.java"), blocks.get(2));
    Files.writeString(folder.resolve("stripes.yaml"), blocks.get(1));
    String classes = folder.resolve("classes").toString();
    tool(
        "javac",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        scheme.toString(),
        program.toString());
    tool("jar", "cf", folder.resolve("stripes.jar").toString(), "-C", classes, ".");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static Cli run(Path out, String... assignments) {
    Stream<String> sets =
        Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment));
    return Cli.run(
        Stream.concat(
                Stream.of("run", folder.resolve("stripes.yaml"), "--json", "--out", out), sets)
            .toArray());
  }

  private static Experiment small() {
    return Experiment.empty()
        .set("rounds", 50)
        .set("library.files", 30)
        .set("library.zipf", 0.7)
        .set("network.caches", 8)
        .set("network.cluster_size", 4)
        .set("network.cache_files", 3)
        .set("workload.load", 0.6)
        .set("schemes", List.of("top", "{type: pcd, cutoff: all}"));
  }

  @Test
  void theExampleSchemeIsTopWhenItsHeadFillsTheCache(@TempDir Path out) {
    JsonNode result = run(out, "schemes.stripes.head=1").json();
    assertThat(result.at("/schemes/2/rate")).isEqualTo(result.at("/schemes/0/rate"));
    assertThat(result.at("/schemes/2/chosen/head_files").asText()).isEqualTo("20");
    assertThat(Experiment.read(out.resolve("scenario.yaml")).run().fingerprint())
        .isEqualTo(result.get("fingerprint").asText());
  }

  @ParameterizedTest
  @CsvSource({
    "schemes.stripes.haed=1, did you mean 'head'",
    "schemes.stripes.head=much, not a finite number",
    "schemes.stripes.class=Nope, no class Nope",
    "schemes.stripes.class=Compare, does not implement",
    "schemes.stripes.jar=nope.jar, not a file"
  })
  void aBadPlugInIsNamed(String assignment, String cause, @TempDir Path out) {
    assertThat(run(out, assignment).refusal()).contains(assignment, cause);
  }

  @Test
  void theExampleProgramPrintsWhatTheCommandLineFinds(@TempDir Path out) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                folder.resolve("classes")
                    + File.pathSeparator
                    + System.getProperty("java.class.path"),
                "Compare")
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(printed)
        .contains("stripes " + run(out).json().at("/schemes/2/rate/mean").asDouble());
  }

  @Test
  void aCodedSchemeOfOnesOwnCostsWhatPcdDoes() {
    List<RoundResult> rounds = new ArrayList<>();
    Result result =
        small()
            .add(
                "mine",
                () ->
                    scheme(
                        caches -> caches.storeCoded(30, 1),
                        users -> {
                          for (int user = 0; user < users.count(); user++) {
                            int wanted = user;
                            IntStream.range(0, 4)
                                .map(i -> 4 * users.cluster(wanted) + i)
                                .filter(
                                    cache ->
                                        users.isFree(cache)
                                            && users.holds(cache, users.file(wanted)))
                                .findFirst()
                                .ifPresent(cache -> users.seat(wanted, cache));
                          }
                        }))
            .onRound(rounds::add)
            .run();
    assertThat(result.scheme("mine").rate()).isEqualTo(result.scheme("pcd").rate());
    assertThat(
            rounds.stream()
                .filter(round -> round.scheme().equals("mine"))
                .mapToDouble(RoundResult::rate)
                .average()
                .orElseThrow())
        .isCloseTo(result.scheme("mine").rate(), within(1e-9));
  }

  @Test
  void faultsOfASchemeEndTheRunAndPointAtItsCode() {
    assertThatThrownBy(
            () ->
                small()
                    .add(
                        "greedy",
                        () ->
                            scheme(
                                caches ->
                                    IntStream.range(0, 4).forEach(file -> caches.store(0, file)),
                                users -> {}))
                    .run())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("'greedy'", "over its capacity", "ApiTest.java");
    assertThatThrownBy(
            () ->
                small()
                    .add("buggy", () -> scheme(caches -> {}, users -> users.file(users.count())))
                    .run())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("'buggy'", "IndexOutOfBounds", "ApiTest.java");
    assertThatThrownBy(() -> small().set("network.cashes", 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("network.caches");
  }

  @Test
  void thePageListsEveryPublicMethod() throws IOException {
    String page = Files.readString(Path.of("docs", "api.md"));
    for (Class<?> type :
        List.of(
            Experiment.class,
            Result.class,
            SchemeSummary.class,
            RoundResult.class,
            CachingScheme.class,
            Caches.class,
            Users.class)) {
      String row =
          page.lines()
              .filter(line -> line.startsWith("| `" + type.getSimpleName() + "`"))
              .findFirst()
              .orElseThrow();
      Stream.of(type.getMethods())
          .filter(method -> method.getDeclaringClass() == type)
          .forEach(method -> assertThat(row).contains("`" + method.getName() + "("));
    }
  }

  private static CachingScheme scheme(Consumer<Caches> place, Consumer<Users> match) {
    return new CachingScheme() {
      @Override
      public void place(Caches caches) {
        place.accept(caches);
      }

      @Override
      public void match(Users users) {
        match.accept(users);
      }
    };
  }
}
