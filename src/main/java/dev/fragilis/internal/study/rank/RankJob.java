package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.campaign.Job;
import dev.fragilis.internal.hazard.site.MotionGroup;
import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.study.faults.Region;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole study, in pieces of one location at one level, location by location. */
final class RankJob implements Job<LevelResult> {
  private static final long serialVersionUID = 1L;

  private final Region region;
  private final Location[] locations;
  private final double[] levels;
  private final Settings settings;
  private transient @Nullable MotionCache cache;

  /**
   * What every piece does alike.
   *
   * @param keepsPgv whether each sample's PGV is wanted, to be paired with its rank
   */
  record Settings(SiteMethod method, int samples, boolean keepsPgv, long seed)
      implements Serializable {}

  RankJob(Region region, List<Location> locations, double[] levels, Settings settings) {
    this.region = region;
    this.locations = locations.toArray(Location[]::new);
    this.levels = levels.clone();
    this.settings = settings;
  }

  @Override
  public int pieces() {
    return locations.length * levels.length;
  }

  @Override
  public LevelResult run(int piece) {
    Location location = locations[piece / levels.length];
    int level = piece % levels.length;
    Effort effort = new Effort();
    MotionGroup group =
        MotionGroup.of(
            region.hazardAt(location.place()),
            levels[level],
            cache().at(location.place(), effort),
            region.groupSize());
    return new LevelAnalysis(location, level, settings, effort).run(group);
  }

  private synchronized MotionCache cache() {
    if (cache == null) {
      cache = new MotionCache(region.simulation(), levels.length);
    }
    return cache;
  }
}
