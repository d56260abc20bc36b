package matchcast.workload;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import matchcast.catalog.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * The files as placement sees them.
 *
 * <p>A <em>content</em> is what a request names, and its number never changes. A <em>file</em> is a
 * content's rank in this library, from 0. Contents that placement knows nothing about have the
 * ranks from {@link #files()} up.
 */
public final class Library {
  private final double[] popularity;
  private final int contents;
  private final int @Nullable [] contentOfFile;
  private final int @Nullable [] fileOfContent;
  private final double @Nullable [] contentSizes;
  private final DoubleSupplier exponent;

  private Library(
      double[] popularity,
      int contents,
      int @Nullable [] contentOfFile,
      double @Nullable [] contentSizes,
      DoubleSupplier exponent) {
    this.popularity = popularity;
    this.contentSizes = contentSizes;
    this.exponent = exponent;
    this.contents = contents;
    // With a large library, each look-up that can be left out is a cache miss saved.
    this.contentOfFile = contentOfFile == null || isIdentity(contentOfFile) ? null : contentOfFile;
    fileOfContent = this.contentOfFile == null ? null : inverse(this.contentOfFile);
  }

  public static Library zipf(int files, double exponent) {
    return new Library(Zipf.popularity(files, exponent), files, null, null, () -> exponent);
  }

  /** A catalog's titles. Its exponent is rounded, so that a fit of 1 is not a hair above 1. */
  public static Library of(Catalog catalog, double fileBytes) {
    double[] popularity =
        IntStream.range(0, catalog.titles())
            .mapToDouble(rank -> catalog.views(rank) / catalog.totalViews())
            .toArray();
    double exponent = Math.rint(1e4 * Zipf.fit(popularity)) / 1e4;
    return new Library(
        popularity, popularity.length, null, catalog.sizes(fileBytes), () -> exponent);
  }

  /**
   * Ranks contents by weight, ties to the lower number. Those of weight 0 are unknown.
   *
   * @param contentSizes in units of F, or null if all are 1
   */
  public static Library ranked(double[] contentWeights, double @Nullable [] contentSizes) {
    int[] known =
        IntStream.range(0, contentWeights.length)
            .filter(content -> contentWeights[content] > 0)
            .toArray();
    DoubleArrays.radixSortIndirect(
        known, Arrays.stream(contentWeights).map(weight -> -weight).toArray(), true);
    int[] order = Arrays.copyOf(known, contentWeights.length);
    for (int content = 0, file = known.length; file < order.length; content++) {
      if (!(contentWeights[content] > 0)) {
        order[file++] = content;
      }
    }
    double total = Arrays.stream(contentWeights).sum();
    double[] popularity =
        Arrays.stream(known).mapToDouble(content -> contentWeights[content] / total).toArray();
    return new Library(popularity, order.length, order, contentSizes, () -> Zipf.fit(popularity));
  }

  /** A library in rank order, with so many contents in all; the added ones are unknown. */
  Library withContents(int contents, double @Nullable [] sizes) {
    return new Library(popularity, contents, null, sizes, exponent);
  }

  /** By content, in units of F; null if all are 1. */
  double @Nullable [] contentSizes() {
    return contentSizes;
  }

  /** The size of all the files that placement knows, in units of F. */
  public double volume() {
    return contentSizes == null
        ? files()
        : IntStream.range(0, files()).mapToDouble(this::size).sum();
  }

  /** N, the number of files that placement knows. */
  public int files() {
    return popularity.length;
  }

  /** The number of contents that may be asked for, known or not. */
  public int contents() {
    return contents;
  }

  public double popularity(int file) {
    return popularity[file];
  }

  /**
   * The chance of the files that are a step apart, from a first one up to an end. Small terms are
   * added first.
   */
  public double popularityOfEvery(int step, int first, int end) {
    double sum = 0;
    for (int file = end - 1 - (end - 1 - first) % step; file >= 0; file -= step) {
      sum += popularity[file];
    }
    return sum;
  }

  /** The size of the same files. */
  public double volumeOfEvery(int step, int first, int end) {
    if (contentSizes == null) {
      int files = (end - 1 - first) / step + 1;
      return files;
    }
    double sum = 0;
    for (int file = end - 1 - (end - 1 - first) % step; file >= 0; file -= step) {
      sum += size(file);
    }
    return sum;
  }

  /** A file's size in units of F. */
  public double size(int file) {
    return contentSizes == null ? 1 : contentSizes[contentOf(file)];
  }

  public boolean hasEqualSizes() {
    return contentSizes == null;
  }

  /** The Zipf exponent: the given one, or else a fit, which takes some passes over the files. */
  public double exponent() {
    return exponent.getAsDouble();
  }

  public int fileOf(int content) {
    return fileOfContent == null ? content : fileOfContent[content];
  }

  public int contentOf(int file) {
    return contentOfFile == null ? file : contentOfFile[file];
  }

  /** The chance of each content, by its number. */
  double[] contentPopularity() {
    double[] chances = new double[contents()];
    for (int file = 0; file < files(); file++) {
      chances[contentOf(file)] = popularity[file];
    }
    return chances;
  }

  private static boolean isIdentity(int[] permutation) {
    return IntStream.range(0, permutation.length).allMatch(i -> permutation[i] == i);
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
