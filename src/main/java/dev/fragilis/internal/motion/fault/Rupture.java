package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.motion.PointSource;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way for a fault to break: a segment alone, or two together.
 *
 * @param share the share of the fault's earthquakes that are of this kind
 */
public record Rupture(List<Segment> segments, double share) implements Serializable {
  public Rupture {
    segments = List.copyOf(segments);
  }

  /** Returns the name of the segment, or both names joined by a plus sign. */
  public String name() {
    return segments.stream().map(Segment::name).collect(Collectors.joining("+"));
  }

  /** Returns the moment magnitude of the segments' moments together. */
  public double magnitude() {
    return magnitudeOf(segments.stream().mapToDouble(Segment::moment).sum());
  }

  /** Returns the shortest distance from a site to the planes. */
  public double distanceFrom(Place site) {
    return planes().mapToDouble(plane -> plane.seenFrom(site).distance()).min().orElseThrow();
  }

  /** Returns the depth of the centre of the planes' area. */
  public double depth() {
    return planes().mapToDouble(plane -> plane.area() * plane.centreDepth()).sum()
        / planes().mapToDouble(FaultPlane::area).sum();
  }

  static double magnitudeOf(double moment) {
    return Math.log10(moment / PointSource.momentOf(0)) / 1.5;
  }

  private Stream<FaultPlane> planes() {
    return segments.stream().flatMap(segment -> segment.planes().stream());
  }
}
