package dev.fragilis.internal.site;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The step of the wave recursion, with frequencies in vector lanes, in two loops that stay small.
 */
final class SimdWaveStep implements WaveStep {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void descend(
      Crossing crossing,
      Spectrum rising,
      Spectrum falling,
      Spectrum transmission,
      Spectrum strain) {
    if (rising.re.length % S.length() != 0) {
      new PlainWaveStep().descend(crossing, rising, falling, transmission, strain);
      return;
    }
    factors(crossing, transmission, strain);
    waves(crossing, rising, falling, strain);
  }

  /** Leaves s (1 + r) h in the place of the strain. */
  private static void factors(Crossing crossing, Spectrum transmission, Spectrum strain) {
    for (int k = 0; k < strain.re.length; k += S.length()) {
      DoubleVector hr = DoubleVector.fromArray(S, crossing.passage.re, k);
      DoubleVector hi = DoubleVector.fromArray(S, crossing.passage.im, k);
      DoubleVector rr = DoubleVector.fromArray(S, crossing.reflection.re, k);
      DoubleVector ri = DoubleVector.fromArray(S, crossing.reflection.im, k);
      DoubleVector sr = DoubleVector.fromArray(S, crossing.slowness.re, k);
      DoubleVector si = DoubleVector.fromArray(S, crossing.slowness.im, k);
      DoubleVector gr = hr.add(rr.mul(hr)).sub(ri.mul(hi));
      DoubleVector gi = hi.add(rr.mul(hi)).add(ri.mul(hr));
      gr.mul(hr).sub(gi.mul(hi)).intoArray(transmission.re, k);
      gr.mul(hi).add(gi.mul(hr)).intoArray(transmission.im, k);
      gr.mul(sr).sub(gi.mul(si)).intoArray(strain.re, k);
      gr.mul(si).add(gi.mul(sr)).intoArray(strain.im, k);
    }
  }

  private static void waves(Crossing crossing, Spectrum rising, Spectrum falling, Spectrum strain) {
    for (int k = 0; k < strain.re.length; k += S.length()) {
      DoubleVector hr = DoubleVector.fromArray(S, crossing.passage.re, k);
      DoubleVector hi = DoubleVector.fromArray(S, crossing.passage.im, k);
      DoubleVector rr = DoubleVector.fromArray(S, crossing.reflection.re, k);
      DoubleVector ri = DoubleVector.fromArray(S, crossing.reflection.im, k);
      DoubleVector ar = DoubleVector.fromArray(S, rising.re, k);
      DoubleVector ai = DoubleVector.fromArray(S, rising.im, k);
      DoubleVector topRe = DoubleVector.fromArray(S, falling.re, k);
      DoubleVector topIm = DoubleVector.fromArray(S, falling.im, k);
      DoubleVector fr = DoubleVector.fromArray(S, strain.re, k);
      DoubleVector fi = DoubleVector.fromArray(S, strain.im, k);
      DoubleVector er = hr.mul(hr).sub(hi.mul(hi));
      DoubleVector ei = hr.mul(hi.add(hi));
      DoubleVector middleRe = topRe.mul(er).sub(topIm.mul(ei));
      DoubleVector middleIm = topRe.mul(ei).add(topIm.mul(er));
      DoubleVector gapRe = ar.sub(middleRe);
      DoubleVector gapIm = ai.sub(middleIm);
      fr.mul(gapRe).sub(fi.mul(gapIm)).intoArray(strain.re, k);
      fr.mul(gapIm).add(fi.mul(gapRe)).intoArray(strain.im, k);
      DoubleVector br = middleRe.mul(er).sub(middleIm.mul(ei));
      DoubleVector bi = middleRe.mul(ei).add(middleIm.mul(er));
      ar.add(rr.mul(br)).sub(ri.mul(bi)).intoArray(rising.re, k);
      ai.add(rr.mul(bi)).add(ri.mul(br)).intoArray(rising.im, k);
      br.add(rr.mul(ar)).sub(ri.mul(ai)).intoArray(falling.re, k);
      bi.add(rr.mul(ai)).add(ri.mul(ar)).intoArray(falling.im, k);
    }
  }
}
