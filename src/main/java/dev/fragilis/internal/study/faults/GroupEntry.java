package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.site.MotionGroup.Member;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.fault.FaultMotion;
import java.io.Serializable;

/**
 * A motion of a level's group, without its samples.
 *
 * @param shortPeriod 2 pi PGV / PGA, s: where its velocity spectrum turns at short periods
 * @param longPeriod 2 pi PGD / PGV, s: the same at long periods
 */
public record GroupEntry(
    String record,
    String source,
    int seats,
    double scale,
    boolean inWindow,
    double shortPeriod,
    double longPeriod)
    implements Serializable {

  /** Describes a member. */
  public static GroupEntry of(Member member) {
    FaultMotion original = member.original();
    double pgv = Intensities.pgv(original.motion());
    return new GroupEntry(
        original.name(),
        original.source(),
        member.seats(),
        member.scale(),
        member.inWindow(),
        2 * Math.PI * pgv / Intensities.pga(original.motion()),
        2 * Math.PI * Intensities.pgd(original.motion()) / pgv);
  }
}
