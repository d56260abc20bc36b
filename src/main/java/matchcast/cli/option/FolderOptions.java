package matchcast.cli.option;

import java.nio.file.Path;
import matchcast.output.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go. */
public final class FolderOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: one under results/.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces an earlier result in that folder.")
  private boolean overwrite;

  /** Opens the folder; the default one is named after the input file. */
  public ResultFolder open(Path input) {
    return out == null ? ResultFolder.fresh(stem(input)) : ResultFolder.at(out, overwrite);
  }

  /** Opens a folder that has rules of its own, such as a sweep's. */
  public <T> T open(FolderOpener<T> opener) {
    return opener.open(out, overwrite);
  }

  public interface FolderOpener<T> {
    T open(@Nullable Path out, boolean overwrite);
  }

  /** The file's name without its extensions, in letters that need no quoting. */
  public static String stem(Path input) {
    String name = String.valueOf(input.getFileName()).replaceFirst("(\\.[A-Za-z]\\w*)+$", "");
    String plain = name.replaceAll("[^\\p{L}\\p{N}_.-]+", "-").replaceAll("^[-.]+", "");
    return plain.isEmpty() ? "run" : plain;
  }
}
