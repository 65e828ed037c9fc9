package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.motion.Accelerogram;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * One simulated earthquake at one site.
 *
 * @param source the name of its {@link Rupture}
 * @param number its number among the motions of that source, from 1
 * @param breaks how each segment broke
 */
public record FaultMotion(String source, int number, List<SegmentBreak> breaks, Accelerogram motion)
    implements Serializable {
  public FaultMotion {
    breaks = List.copyOf(breaks);
  }

  /** Returns a name that no other motion of the site has. */
  public String name() {
    return String.format(Locale.ROOT, "%s-%03d", source, number);
  }

  /** Returns the moment magnitude of the moments that were drawn. */
  public double magnitude() {
    return Rupture.magnitudeOf(breaks.stream().mapToDouble(SegmentBreak::moment).sum());
  }
}
