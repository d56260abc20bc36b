package matchcast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.cli.Main;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The rows of the table in docs/architecture.md, so that the page cannot drift from the code. */
  private static final List<List<String>> LEVELS = levels();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static List<List<String>> levels() {
    try {
      String page = Files.readString(Path.of("docs", "architecture.md"));
      return page.substring(0, page.indexOf("\n## A run"))
          .lines()
          .filter(line -> line.startsWith("| `"))
          .map(
              line ->
                  Pattern.compile("`(.*?)`")
                      .matcher(line.split("\\|")[1])
                      .results()
                      .map(name -> name.group(1))
                      .toList())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String partOf(JavaClass type) {
    return type.getPackageName().substring("matchcast.".length());
  }

  private static int levelOf(JavaClass type) {
    return IntStream.range(0, LEVELS.size())
        .filter(level -> LEVELS.get(level).contains(partOf(type)))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(type.getPackageName() + " has no place in the architecture"));
  }

  @Test
  void importsNeverPointBack() {
    List<String> backwards =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("matchcast."))
            .filter(
                use ->
                    !partOf(use.getOriginClass()).equals(partOf(use.getTargetClass()))
                        && levelOf(use.getTargetClass()) >= levelOf(use.getOriginClass()))
            .map(Dependency::getDescription)
            .toList();
    assertThat(backwards).isEmpty();
  }

  @Test
  void onlyTheSimulationKnowsTheEventEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("matchcast.sim.events")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("umontreal..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsSmallAndStatesItsJob() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src", "main"))) {
      var byFolder =
          files
              .filter(file -> file.toString().endsWith(".java"))
              .collect(Collectors.groupingBy(Path::getParent));
      assertThat(byFolder)
          .isNotEmpty()
          .allSatisfy(
              (folder, classes) ->
                  assertThat(classes)
                      .hasSizeLessThanOrEqualTo(25)
                      .contains(folder.resolve("package-info.java")));
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}
