package dev.fragilis.internal.site;

/**
 * Carries the rising wave A and the falling wave B through one layer. With h the passage, e = h^2,
 * r the reflection and s the slowness: the transmission is (1 + r) e, the strain s (1 + r) h (A - B
 * e), and the next waves A + r B e^2 and r A + B e^2. Every implementation gives the same bits.
 */
interface WaveStep {
  /** Replaces the two waves by those of the next layer, and fills in the other two spectra. */
  void descend(
      Crossing crossing, Spectrum rising, Spectrum falling, Spectrum transmission, Spectrum strain);
}
