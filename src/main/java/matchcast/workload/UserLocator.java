package matchcast.workload;

import matchcast.network.CacheSites;
import matchcast.network.Network;
import matchcast.network.radio.Radio;
import matchcast.random.Seeds;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.settings.Settings;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Puts each user at the logged position, or else at a random point around the home site, and finds
 * the user's cell and pace.
 */
public final class UserLocator {
  private final @Nullable CacheSites sites;
  private final @Nullable Radio radio;
  private final double spread;
  private final UniformRandomProvider random;

  /** Locators of one purpose give the same positions to the same sequence of users. */
  public UserLocator(Settings settings, Network network, String purpose) {
    sites = network.sites().orElse(null);
    radio = network.radio().orElse(null);
    spread = settings.get(SiteKeys.USER_SPREAD);
    random = Seeds.stream(settings.get(Keys.SEED), purpose + " positions");
  }

  UserPositions locate(RequestBatch batch, UserPositions reusable) {
    if (sites == null) {
      return UserPositions.NONE;
    }
    UserPositions positions =
        reusable.x.length >= batch.users()
            ? reusable
            : new UserPositions(batch.users() + batch.users() / 4, radio != null);
    for (int user = 0; user < batch.users(); user++) {
      int site = batch.site(user);
      boolean isKnown = !Double.isNaN(batch.knownX(user));
      double east = 0;
      double north = 0;
      for (boolean isInDisc = isKnown || spread == 0;
          !isInDisc;
          isInDisc = east * east + north * north <= 1) {
        east = 2 * random.nextDouble() - 1;
        north = 2 * random.nextDouble() - 1;
      }
      positions.x[user] = isKnown ? batch.knownX(user) : sites.x(site) + spread * east;
      positions.y[user] = isKnown ? batch.knownY(user) : sites.y(site) + spread * north;
      if (radio != null) {
        Radio.Reception reception =
            spread == 0 && !isKnown
                ? radio.at(site)
                : radio.at(site, positions.x[user], positions.y[user]);
        positions.cells[user] = radio.cell(reception);
        positions.paces[user] =
            radio.covers(reception) ? radio.pace(reception.sinr()) : Double.POSITIVE_INFINITY;
      }
    }
    if (radio != null) {
      positions.sortByCell(batch.users());
    }
    return positions;
  }
}
