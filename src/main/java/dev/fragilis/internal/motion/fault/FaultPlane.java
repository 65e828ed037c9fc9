package dev.fragilis.internal.motion.fault;

import java.io.Serializable;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A rectangle of fault. It dips to the right of someone who walks above its top edge from {@code
 * from} to {@code to}.
 *
 * @param top the depth of the top edge
 * @param width measured down the dip
 * @param dip degrees from the horizontal
 */
public record FaultPlane(Place from, Place to, double top, double width, double dip)
    implements Serializable {
  public FaultPlane {
    if (!(to.seenFrom(from).getNorm() > 0)) {
      throw new IllegalArgumentException("The two ends of the plane are the same place.");
    }
    if (!(top >= 0 && width > 0 && dip > 0 && dip <= 90)) {
      throw new IllegalArgumentException(
          "A plane needs a top of 0 or more, a width above 0, and a dip in (0, 90] degrees.");
    }
  }

  /** Returns the length along the strike. */
  public double length() {
    return to.seenFrom(from).getNorm();
  }

  double area() {
    return length() * width;
  }

  double centreDepth() {
    return top + width / 2 * Math.sin(Math.toRadians(dip));
  }

  /** Returns the plane in metres east, north and down from a site. */
  Rectangle seenFrom(Place site) {
    Vector3D start = from.seenFrom(site);
    Vector3D along = to.seenFrom(site).subtract(start);
    Vector3D right = along.crossProduct(Vector3D.PLUS_K).normalize();
    double angle = Math.toRadians(dip);
    return new Rectangle(
        start.add(top, Vector3D.PLUS_K),
        along,
        new Vector3D(width * Math.cos(angle), right, width * Math.sin(angle), Vector3D.PLUS_K));
  }

  /** A corner and the two sides that leave it. The site is at the origin. */
  record Rectangle(Vector3D corner, Vector3D along, Vector3D down) {
    Vector3D at(double alongShare, double downShare) {
      return new Vector3D(1, corner, alongShare, along, downShare, down);
    }

    double distance() {
      return at(nearest(along), nearest(down)).getNorm();
    }

    private double nearest(Vector3D side) {
      return Math.max(0, Math.min(1, -corner.dotProduct(side) / side.getNormSq()));
    }
  }
}
