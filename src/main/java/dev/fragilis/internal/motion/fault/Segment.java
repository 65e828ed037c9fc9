package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.motion.PointSource;
import java.io.Serializable;
import java.util.List;

/**
 * Planes, end to end, that rupture as one.
 *
 * @param magnitude the moment magnitude of the mean moment
 */
public record Segment(String name, double magnitude, List<FaultPlane> planes)
    implements Serializable {
  public Segment {
    planes = List.copyOf(planes);
    if (planes.isEmpty()) {
      throw new IllegalArgumentException("A fault needs at least one plane.");
    }
    if (!(magnitude >= 4 && magnitude <= 9.5)) {
      throw new IllegalArgumentException("The magnitude must lie between 4 and 9.5.");
    }
  }

  double moment() {
    return PointSource.momentOf(magnitude);
  }

  double area() {
    return planes.stream().mapToDouble(FaultPlane::area).sum();
  }

  double length() {
    return planes.stream().mapToDouble(FaultPlane::length).sum();
  }
}
