package dev.fragilis.internal.site;

/**
 * A layer's complex slowness at each knot of a grid. The complex modulus is G (1 - 2 h^2 + 2 i h
 * sqrt(1 - h^2)), as in SHAKE, which makes the slowness (sqrt(1 - h^2) - i h) / velocity.
 */
final class Medium {
  final double density;
  final double[] slownessRe;
  final double[] slownessIm;

  Medium(double density, int knots) {
    this.density = density;
    slownessRe = new double[knots];
    slownessIm = new double[knots];
  }

  void set(int knot, double velocity, double damping) {
    slownessRe[knot] = Math.sqrt(1 - damping * damping) / velocity;
    slownessIm[knot] = -damping / velocity;
  }

  /** Fills in (Z' - Z) / (Z' + Z) at each knot, Z being this impedance and Z' the one below. */
  void reflectionAbove(Medium below, Spectrum into) {
    for (int k = 0; k < slownessRe.length; k++) {
      double ownRe = below.density * slownessRe[k];
      double ownIm = below.density * slownessIm[k];
      double otherRe = density * below.slownessRe[k];
      double otherIm = density * below.slownessIm[k];
      double sumRe = ownRe + otherRe;
      double sumIm = ownIm + otherIm;
      double norm = sumRe * sumRe + sumIm * sumIm;
      into.re[k] = ((ownRe - otherRe) * sumRe + (ownIm - otherIm) * sumIm) / norm;
      into.im[k] = ((ownIm - otherIm) * sumRe - (ownRe - otherRe) * sumIm) / norm;
    }
  }
}
