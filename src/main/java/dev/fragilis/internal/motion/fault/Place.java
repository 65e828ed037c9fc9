package dev.fragilis.internal.motion.fault;

import java.io.Serializable;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A point on a spherical Earth, in degrees east and north. */
public record Place(double longitude, double latitude) implements Serializable {
  private static final double EARTH_RADIUS = 6_371_000;

  public Place {
    if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) {
      throw new IllegalArgumentException(
          "The longitude comes first, and the latitude must lie between -90 and 90 degrees.");
    }
  }

  /**
   * Returns metres east, north and down from a site, on the map that keeps distances and bearings
   * from that site true.
   */
  Vector3D seenFrom(Place site) {
    double here = Math.toRadians(latitude);
    double there = Math.toRadians(site.latitude);
    double apart = Math.toRadians(longitude - site.longitude);
    double across = Math.cos(here) * Math.cos(apart);
    double east = Math.cos(here) * Math.sin(apart);
    double north = Math.cos(there) * Math.sin(here) - Math.sin(there) * across;
    double up = Math.sin(there) * Math.sin(here) + Math.cos(there) * across;
    double sine = Math.hypot(east, north);
    double scale = sine == 0 ? 0 : EARTH_RADIUS * Math.atan2(sine, up) / sine;
    return new Vector3D(scale * east, scale * north, 0);
  }
}
