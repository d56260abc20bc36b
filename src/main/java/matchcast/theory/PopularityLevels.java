package matchcast.theory;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import matchcast.workload.Library;

/**
 * A library as a few hundred levels of popularity. A file between two levels is shared out between
 * them so that its mean popularity stays, which can only lower a sum that is concave in popularity.
 */
final class PopularityLevels {
  private static final double RATIO = 0.98;

  private final DoubleArrayList popularities = new DoubleArrayList();
  private final DoubleArrayList volumes = new DoubleArrayList();

  PopularityLevels(Library library) {
    popularities.add(library.popularity(0));
    volumes.add(library.size(0));
    int file = 1;
    while (file < library.files() && library.popularity(file) > 0) {
      double upper = popularities.topDouble();
      int last = file;
      while (last + 1 < library.files() && library.popularity(last + 1) > RATIO * upper) {
        last++;
      }
      double lower = library.popularity(last);
      double toUpper = 0;
      double toLower = 0;
      for (; file <= last; file++) {
        double share = upper > lower ? (library.popularity(file) - lower) / (upper - lower) : 0;
        toUpper += share * library.size(file);
        toLower += (1 - share) * library.size(file);
      }
      volumes.add(volumes.popDouble() + toUpper);
      popularities.add(lower);
      volumes.add(toLower);
    }
  }

  int count() {
    return popularities.size();
  }

  double popularity(int level) {
    return popularities.getDouble(level);
  }

  /** In units of F. */
  double volume(int level) {
    return volumes.getDouble(level);
  }
}
