package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.hazard.site.MotionGroup;
import dev.fragilis.internal.hazard.site.MotionGroup.Member;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.site.SiteResponse;
import dev.fragilis.internal.site.SiteResult;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.structure.pier.Foundation.Springs;
import dev.fragilis.internal.structure.pier.PierModel;
import dev.fragilis.internal.study.faults.GroupEntry;
import dev.fragilis.internal.study.rank.Effort.Stage;
import dev.fragilis.internal.study.rank.LevelResult.OnSoil;
import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.rank.Location.SoilChoice;
import dev.fragilis.internal.study.rank.RankJob.Settings;
import dev.fragilis.internal.study.soil.Ground;
import dev.fragilis.internal.study.soil.SoilChecks;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Analyses one location at one level. The samples are shared among the motions by their seats. A
 * soil column serves every bridge, and a sampled pier serves both soils, so that their difference
 * is the soil's alone.
 */
final class LevelAnalysis {
  private final Location location;
  private final int level;
  private final Settings settings;
  private final Effort effort;
  private final List<Tally> tallies;

  /**
   * A soil column's response, and the springs that it gives each bridge.
   *
   * @param doubts the bits of {@link Damage} that every sample on it gets
   */
  private record Shaken(
      Accelerogram surface, double pga, double pgv, List<Springs> springs, int doubts) {}

  /** Gathers the results on one soil. */
  private final class Tally {
    final SoilChoice soil;
    final byte[][] fates = new byte[location.bridges().size()][settings.samples()];
    final float[] pgv = new float[settings.samples()];
    SoilChecks checks = SoilChecks.NONE;
    double logPgaSum;

    Tally(SoilChoice soil) {
      this.soil = soil;
    }

    OnSoil result() {
      return new OnSoil(
          checks,
          Math.exp(logPgaSum / pgv.length),
          settings.keepsPgv() ? pgv : new float[0],
          fates);
    }
  }

  LevelAnalysis(Location location, int level, Settings settings, Effort effort) {
    this.location = location;
    this.level = level;
    this.settings = settings;
    this.effort = effort;
    tallies = location.soils().stream().map(Tally::new).toList();
  }

  LevelResult run(MotionGroup group) {
    List<Member> members = group.members();
    int[] ends = new int[members.size()];
    long seats = 0;
    for (int m = 0; m < ends.length; m++) {
      seats += members.get(m).seats();
      ends[m] = (int) Math.round((double) seats * settings.samples() / group.size());
      underMotion(members.get(m).scaled(), m == 0 ? 0 : ends[m - 1], ends[m]);
    }
    return new LevelResult(
        members.stream().map(GroupEntry::of).toList(),
        ends,
        tallies.stream().map(Tally::result).toList(),
        effort);
  }

  private void underMotion(Accelerogram motion, int from, int to) {
    Ground ground = location.ground();
    var response =
        new SiteResponse(
            motion.acceleration(), motion.step(), ground.mean().layers().size(), settings.method());
    Shaken[] shaken = new Shaken[tallies.size()];
    for (int sample = from; sample < to; sample++) {
      for (int t = 0; t < shaken.length; t++) {
        Tally tally = tallies.get(t);
        if (tally.soil == SoilChoice.RANDOM) {
          shaken[t] =
              shake(
                  ground.draw(stream("soil of " + location.site(), sample)),
                  response,
                  motion.step(),
                  tally);
        } else if (sample == from) {
          shaken[t] = shake(ground.mean(), response, motion.step(), tally);
        }
        tally.pgv[sample] = (float) shaken[t].pgv();
        tally.logPgaSum += Math.log(shaken[t].pga());
      }
      for (int b = 0; b < location.bridges().size(); b++) {
        analyse(b, sample, shaken);
      }
    }
  }

  private Shaken shake(SoilColumn column, SiteResponse response, double step, Tally tally) {
    SiteResult result = effort.measure(Stage.SOIL_COLUMNS, () -> response.of(column));
    tally.checks = tally.checks.plus(SoilChecks.of(result));
    Accelerogram surface = Accelerogram.of(step, result.surface());
    return new Shaken(
        surface,
        Intensities.pga(surface),
        Intensities.pgv(surface),
        location.bridges().stream()
            .map(bridge -> bridge.model().foundation().springs(column))
            .toList(),
        (result.converged() ? 0 : Damage.UNRESOLVED)
            | (result.pastRange() ? Damage.PAST_RANGE : 0));
  }

  private void analyse(int b, int sample, Shaken[] shaken) {
    Bridge bridge = location.bridges().get(b);
    Optional<PierModel.Sample> pier =
        effort.measure(
            Stage.SECTIONS, () -> bridge.model().draw(stream("pier of " + bridge.name(), sample)));
    for (int t = 0; t < shaken.length; t++) {
      Shaken soil = shaken[t];
      int fate = soil.doubts() | (pier.isEmpty() ? Damage.UNRESOLVED : 0);
      if (Damage.isResolved((byte) fate)) {
        fate |=
            Damage.pack(
                effort.measure(
                    Stage.TIME_HISTORIES,
                    () -> pier.orElseThrow().shake(soil.surface(), soil.springs().get(b))));
      }
      tallies.get(t).fates[b][sample] = (byte) fate;
    }
  }

  private UniformRandomProvider stream(String purpose, int sample) {
    return RandomStreams.of(settings.seed(), purpose, ((long) level << Integer.SIZE) + sample);
  }
}
