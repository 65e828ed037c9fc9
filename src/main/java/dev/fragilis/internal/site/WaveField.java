package dev.fragilis.internal.site;

import java.util.Arrays;
import java.util.List;

/**
 * The rising and falling shear waves in a column, at every frequency of a grid (Kramer 1996,
 * section 7.2). Both waves are carried down divided by the growth of the rising one, and that
 * factor is restored on the way up, so that heavy damping underflows harmlessly instead of
 * overflowing. The buffers serve one thread, for any number of columns with as many layers.
 */
final class WaveField {
  private final FrequencyGrid grid;
  private final Spectrum rising;
  private final Spectrum falling;
  private final Spectrum reflection;

  /** The scale of each layer's waves over the scale of those in the layer below. */
  private final Spectrum[] transmissions;

  private final Spectrum[] strains;

  WaveField(FrequencyGrid grid, int layers) {
    this.grid = grid;
    rising = new Spectrum(grid.bins);
    falling = new Spectrum(grid.bins);
    reflection = new Spectrum(grid.knots.length);
    transmissions = new Spectrum[layers];
    strains = new Spectrum[layers];
    Arrays.setAll(transmissions, m -> new Spectrum(grid.bins));
    Arrays.setAll(strains, m -> new Spectrum(grid.bins));
  }

  /**
   * Returns the motion of the surface for a motion at the base, and keeps the strains.
   *
   * @param media those of the layers, and last that of the base
   */
  Spectrum propagate(List<Layer> layers, Medium[] media, Spectrum input, InputAt inputAt) {
    for (Spectrum wave : List.of(rising, falling)) {
      Arrays.fill(wave.re, 0.5);
      Arrays.fill(wave.im, 0);
    }
    for (int m = 0; m < layers.size(); m++) {
      media[m].reflectionAbove(media[m + 1], reflection);
      for (int knot = 0; knot + 1 < grid.knots.length; knot++) {
        descend(m, media[m], layers.get(m).thickness(), knot);
      }
    }
    Spectrum scale = scaleAtBase(input, inputAt == InputAt.OUTCROP ? rising : falling);
    for (int m = layers.size() - 1; m >= 0; m--) {
      strains[m].multiply(scale, grid.bins);
      scale.multiply(transmissions[m], grid.bins);
    }
    return scale;
  }

  /** Returns the strain at the middle of a layer, if the last input was a velocity. */
  Spectrum strain(int layer) {
    return strains[layer];
  }

  private Spectrum scaleAtBase(Spectrum input, Spectrum returning) {
    Spectrum scale = new Spectrum(grid.bins);
    for (int k = 0; k < grid.bins; k++) {
      double re = rising.re[k] + returning.re[k];
      double im = rising.im[k] + returning.im[k];
      double inverse = 1 / (re * re + im * im);
      scale.re[k] = (input.re[k] * re + input.im[k] * im) * inverse;
      scale.im[k] = (input.im[k] * re - input.re[k] * im) * inverse;
    }
    return scale;
  }

  /**
   * Carries the waves A (rising) and B (falling) through one layer, between two knots. With h the
   * passage through half the layer, e = h^2, r the reflection and s the slowness: the transmission
   * is (1 + r) e, the strain s (1 + r) h (A - B e), and the next waves A + r B e^2 and r A + B e^2.
   */
  private void descend(int layer, Medium medium, double thickness, int knot) {
    int from = grid.knots[knot];
    int to = grid.knots[knot + 1];
    double share = 1.0 / (to - from);
    double sr = medium.slownessRe[knot];
    double si = medium.slownessIm[knot];
    double srStep = (medium.slownessRe[knot + 1] - sr) * share;
    double siStep = (medium.slownessIm[knot + 1] - si) * share;
    double rr = reflection.re[knot];
    double ri = reflection.im[knot];
    double rrStep = (reflection.re[knot + 1] - rr) * share;
    double riStep = (reflection.im[knot + 1] - ri) * share;
    double path = grid.angularStep() * thickness / 2;
    double decay = Math.exp(path * from * si);
    double hr = decay * Math.cos(path * from * sr);
    double hi = -decay * Math.sin(path * from * sr);
    double stepDecay = Math.exp(path * (si + to * siStep));
    double stepRe = stepDecay * Math.cos(path * (sr + to * srStep));
    double stepIm = -stepDecay * Math.sin(path * (sr + to * srStep));
    Spectrum transmission = transmissions[layer];
    Spectrum strain = strains[layer];
    for (int k = from; k < to; k++) {
      double er = hr * hr - hi * hi;
      double ei = 2 * hr * hi;
      double gr = (1 + rr) * hr - ri * hi;
      double gi = (1 + rr) * hi + ri * hr;
      transmission.re[k] = gr * hr - gi * hi;
      transmission.im[k] = gr * hi + gi * hr;
      double ar = rising.re[k];
      double ai = rising.im[k];
      double middleRe = falling.re[k] * er - falling.im[k] * ei;
      double middleIm = falling.re[k] * ei + falling.im[k] * er;
      double fr = gr * sr - gi * si;
      double fi = gr * si + gi * sr;
      strain.re[k] = fr * (ar - middleRe) - fi * (ai - middleIm);
      strain.im[k] = fr * (ai - middleIm) + fi * (ar - middleRe);
      double br = middleRe * er - middleIm * ei;
      double bi = middleRe * ei + middleIm * er;
      rising.re[k] = ar + rr * br - ri * bi;
      rising.im[k] = ai + rr * bi + ri * br;
      falling.re[k] = br + rr * ar - ri * ai;
      falling.im[k] = bi + rr * ai + ri * ar;
      double next = hr * stepRe - hi * stepIm;
      hi = hr * stepIm + hi * stepRe;
      hr = next;
      sr += srStep;
      si += siStep;
      rr += rrStep;
      ri += riStep;
    }
  }
}
