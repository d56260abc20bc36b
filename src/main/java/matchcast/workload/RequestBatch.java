package matchcast.workload;

import java.util.Arrays;

/** The users who wait for one matching, numbered from 0 in order of arrival. */
public final class RequestBatch {
  private double[] times = new double[16];
  private int[] sites = new int[16];
  private int[] contents = new int[16];
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int users;
  private long earlierUsers;
  private UserPositions positions = UserPositions.NONE;

  public void add(double time, int site, int content) {
    add(time, site, content, Double.NaN, Double.NaN);
  }

  /** A user at a known position, or with NaN somewhere around the site. */
  public void add(double time, int site, int content, double x, double y) {
    if (users == times.length) {
      times = Arrays.copyOf(times, 2 * users);
      sites = Arrays.copyOf(sites, 2 * users);
      contents = Arrays.copyOf(contents, 2 * users);
      xs = Arrays.copyOf(xs, 2 * users);
      ys = Arrays.copyOf(ys, 2 * users);
    }
    times[users] = time;
    sites[users] = site;
    contents[users] = content;
    xs[users] = x;
    ys[users] = y;
    users++;
  }

  public void clear() {
    restartAfter(earlierUsers + users);
  }

  /** Empties the batch, and numbers its next users on from so many. */
  public void restartAfter(long earlier) {
    earlierUsers = earlier;
    users = 0;
  }

  /** Makes this a batch of one user of another, which has been located. */
  public void setTo(RequestBatch other, int user) {
    users = 1;
    earlierUsers = other.earlierUsers + user;
    times[0] = other.times[user];
    sites[0] = other.sites[user];
    contents[0] = other.contents[user];
    if (other.positions != UserPositions.NONE) {
      positions = other.positions.only(user, positions);
    }
  }

  /** The users that it has room for. */
  public int capacity() {
    return times.length;
  }

  public int users() {
    return users;
  }

  /** The user's number in the whole run, from 1. */
  public long serial(int user) {
    return earlierUsers + user + 1;
  }

  public double time(int user) {
    return times[user];
  }

  public int site(int user) {
    return sites[user];
  }

  public int content(int user) {
    return contents[user];
  }

  double knownX(int user) {
    return xs[user];
  }

  double knownY(int user) {
    return ys[user];
  }

  /** Where the users stand and how they receive, once they have been located. */
  public UserPositions positions() {
    return positions;
  }

  /** Gives all the users their positions. */
  public void locate(UserLocator locator) {
    positions = locator.locate(this, positions);
  }
}
