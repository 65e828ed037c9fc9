package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.fault.FaultPlane.Rectangle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One rupture of a segment. A point on the segment is given by its share of the area along the
 * strike, and its share of the way down the dip.
 *
 * @param moment N m
 * @param speed of the rupture front, m/s
 */
public record SegmentBreak(
    Segment segment,
    double moment,
    double asperityArea,
    List<Patch> asperities,
    double hypocentreAlong,
    double hypocentreDown,
    double speed)
    implements Serializable {
  private static final double ASPERITY_SLIP = 2;

  /** A rectangle on the segment, by its corner and its sides. */
  public record Patch(double along, double down, double length, double width)
      implements Serializable {
    /** Returns the share of another patch that this one covers. */
    double cover(Patch other) {
      return overlap(along, length, other.along, other.length)
          * overlap(down, width, other.down, other.width);
    }

    private static double overlap(double start, double size, double otherStart, double otherSize) {
      double shared = Math.min(start + size, otherStart + otherSize) - Math.max(start, otherStart);
      return Math.max(0, shared) / otherSize;
    }
  }

  /**
   * A piece of the segment as a site sees it.
   *
   * @param energy its area times its mean squared slip, in any unit
   * @param start seconds from the earthquake's origin until the front reaches its middle
   * @param rise the seconds that the front takes to cross it
   */
  record Subfault(double distance, double energy, double start, double rise) {}

  /** Draws the moment, the asperities, the hypocentre and the speed. */
  static SegmentBreak draw(
      Segment segment, RuptureModel model, Crust crust, UniformRandomProvider random) {
    double moment = normal(segment.moment(), model.cov(), Double.POSITIVE_INFINITY, random);
    double area =
        model.asperities().isEmpty()
            ? 0
            : normal(model.asperityArea(), model.cov(), RuptureModel.LARGEST_ASPERITY_AREA, random);
    List<Patch> asperities = new ArrayList<>();
    for (double position : model.asperities()) {
      // Square on the ground, unless the segment is too narrow or too short for that.
      double each = area / model.asperities().size();
      double square = segment.length() * Math.sqrt(each / segment.area());
      double width = Math.max(each, Math.min(1, square));
      double length = each / width;
      double along = normal(position, model.cov(), 1, random) - length / 2;
      double down = normal(0.5, model.cov(), 1, random) - width / 2;
      asperities.add(new Patch(inside(along, length), inside(down, width), length, width));
    }
    double speed = model.slowest() + (model.fastest() - model.slowest()) * random.nextDouble();
    return new SegmentBreak(
        segment,
        moment,
        area,
        List.copyOf(asperities),
        random.nextDouble(),
        random.nextDouble(),
        speed * crust.shearVelocity());
  }

  /** Returns where the rupture starts, in metres east, north and down from a site. */
  Vector3D hypocentre(Place site) {
    List<FaultPlane> planes = segment.planes();
    double left = hypocentreAlong * segment.area();
    int index = 0;
    while (index + 1 < planes.size() && left > planes.get(index).area()) {
      left -= planes.get(index++).area();
    }
    FaultPlane plane = planes.get(index);
    return plane.seenFrom(site).at(left / plane.area(), hypocentreDown);
  }

  /** Cuts the segment into about so many nearly square pieces. */
  List<Subfault> subfaults(int count, Place site) {
    double side = Math.sqrt(segment.area() / count);
    Vector3D hypocentre = hypocentre(site);
    List<Subfault> subfaults = new ArrayList<>();
    double before = 0;
    for (FaultPlane plane : segment.planes()) {
      Rectangle rectangle = plane.seenFrom(site);
      int columns = Math.max(1, (int) Math.round(plane.length() / side));
      int rows = Math.max(1, (int) Math.round(plane.width() / side));
      double length = plane.area() / segment.area() / columns;
      double rise = Math.sqrt(plane.area() / (columns * rows)) / speed;
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          Patch cell = new Patch(before + column * length, (double) row / rows, length, 1.0 / rows);
          Vector3D middle = rectangle.at((column + 0.5) / columns, (row + 0.5) / rows);
          double start = middle.distance(hypocentre) / speed;
          subfaults.add(new Subfault(middle.getNorm(), energy(cell), start, rise));
        }
      }
      before += columns * length;
    }
    return subfaults;
  }

  private double energy(Patch cell) {
    double covered = Math.min(1, asperities.stream().mapToDouble(a -> a.cover(cell)).sum());
    double background = (1 - ASPERITY_SLIP * asperityArea) / (1 - asperityArea);
    double squaredSlip =
        covered * ASPERITY_SLIP * ASPERITY_SLIP + (1 - covered) * background * background;
    return cell.length() * cell.width() * squaredSlip;
  }

  private static double inside(double start, double size) {
    return Math.max(0, Math.min(1 - size, start));
  }

  /** Draws from a normal distribution cut to (0, upper). */
  private static double normal(
      double mean, double cov, double upper, UniformRandomProvider random) {
    var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double value;
    do {
      value = mean * (1 + cov * gaussian.sample());
    } while (value <= 0 || value >= upper);
    return value;
  }
}
