package dev.fragilis.internal.site;

/** The step of the wave recursion, a frequency at a time. */
final class PlainWaveStep implements WaveStep {
  @Override
  public void descend(
      Crossing crossing,
      Spectrum rising,
      Spectrum falling,
      Spectrum transmission,
      Spectrum strain) {
    for (int k = 0; k < rising.re.length; k++) {
      double hr = crossing.passage.re[k];
      double hi = crossing.passage.im[k];
      double rr = crossing.reflection.re[k];
      double ri = crossing.reflection.im[k];
      double gr = hr + rr * hr - ri * hi;
      double gi = hi + rr * hi + ri * hr;
      transmission.re[k] = gr * hr - gi * hi;
      transmission.im[k] = gr * hi + gi * hr;
      double fr = gr * crossing.slowness.re[k] - gi * crossing.slowness.im[k];
      double fi = gr * crossing.slowness.im[k] + gi * crossing.slowness.re[k];
      double er = hr * hr - hi * hi;
      double ei = hr * (hi + hi);
      double ar = rising.re[k];
      double ai = rising.im[k];
      double middleRe = falling.re[k] * er - falling.im[k] * ei;
      double middleIm = falling.re[k] * ei + falling.im[k] * er;
      strain.re[k] = fr * (ar - middleRe) - fi * (ai - middleIm);
      strain.im[k] = fr * (ai - middleIm) + fi * (ar - middleRe);
      double br = middleRe * er - middleIm * ei;
      double bi = middleRe * ei + middleIm * er;
      rising.re[k] = ar + rr * br - ri * bi;
      rising.im[k] = ai + rr * bi + ri * br;
      falling.re[k] = br + rr * ar - ri * ai;
      falling.im[k] = bi + rr * ai + ri * ar;
    }
  }
}
