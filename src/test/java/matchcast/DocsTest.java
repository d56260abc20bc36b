package matchcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchcast.cli.Cli;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Key;
import matchcast.scheme.SchemeType;
import matchcast.scheme.registry.Schemes;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Path REFERENCE = Path.of("docs", "scenario.md");
  private static final String MARK =
      "<!-- The rest is written from the validator by: mvn test -Dtest=DocsTest -DupdateDocs -->\n";

  @Test
  void theScenarioReferenceIsWhatTheValidatorAccepts() throws IOException {
    var tables =
        new StringBuilder("\n## Keys\n\n")
            .append(table("Key", Keys.all()))
            .append("\n## Schemes\n");
    for (SchemeType type : Schemes.all()) {
      tables
          .append("\n### `")
          .append(type.name())
          .append("`\n\n")
          .append(type.help())
          .append(".\n\n")
          .append(table("Option", type.options()));
    }
    String page = Files.readString(REFERENCE);
    String expected = page.substring(0, page.indexOf(MARK)) + MARK + tables;
    if (System.getProperty("updateDocs") != null) {
      Files.writeString(REFERENCE, expected);
    }
    assertThat(Files.readString(REFERENCE)).isEqualTo(expected);
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    for (String folder : List.of("docs", "traces", "analysis")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    return pages;
  }

  private static List<MatchResult> matches(String regex, Path page) throws IOException {
    return Pattern.compile(regex).matcher(Files.readString(page)).results().toList();
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    for (Path page : pages()) {
      for (MatchResult link : matches("]\\(([^):#]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(matches("(?m)^#+ (.*)", target))
              .as("a link in %s", page)
              .extracting(
                  heading ->
                      heading
                          .group(1)
                          .toLowerCase(Locale.ROOT)
                          .replaceAll("[^\\w -]", "")
                          .replace(' ', '-'))
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void everyClassThatIsNamedExists() throws IOException {
    for (Path page : pages()) {
      for (MatchResult name : matches("`([a-z.]+\\.[A-Z][a-z]\\w*)`", page)) {
        String file = "java/matchcast/" + name.group(1).replace('.', '/') + ".java";
        assertThat(List.of(Path.of("src/main", file), Path.of("src/test", file)))
            .as("a class in %s", page)
            .anyMatch(Files::exists);
      }
    }
  }

  @Test
  void theSampleLogIsWhatItsScenarioGenerates() throws IOException {
    assertThat(
            Cli.run("generate", "traces/sample.yaml")
                .out()
                .equals(Files.readString(Path.of("traces", "sample.csv"))))
        .isTrue();
  }

  private static String table(String heading, List<Key<?>> keys) {
    var table =
        new StringBuilder("| " + heading + " | Meaning | Value | Default |\n|---|---|---|---|\n");
    for (Key<?> key : keys) {
      Stream<String> cells =
          Stream.of(
              "`" + key.name() + "`",
              key.help(),
              key.type().description(),
              key.fallback() == null ? "" : "`" + key.fallback() + "`");
      table.append(
          cells
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return table.toString();
  }
}
