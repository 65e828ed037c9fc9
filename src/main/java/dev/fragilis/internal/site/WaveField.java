package dev.fragilis.internal.site;

import dev.fragilis.internal.math.VectorModule;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;

/**
 * The rising and falling shear waves in a column, at every frequency of a grid (Kramer 1996,
 * section 7.2). Both waves are carried down divided by the growth of the rising one, and that
 * factor is restored on the way up, so that heavy damping underflows harmlessly instead of
 * overflowing. The buffers serve one thread, for any number of columns with as many layers.
 */
final class WaveField {
  private static final WaveStep STEP =
      VectorModule.load(MethodHandles.lookup(), "SimdWaveStep", WaveStep.class)
          .orElseGet(PlainWaveStep::new);

  private final FrequencyGrid grid;
  private final Spectrum rising;
  private final Spectrum falling;
  private final Crossing crossing;

  /** The scale of each layer's waves over the scale of those in the layer below. */
  private final Spectrum[] transmissions;

  private final Spectrum[] strains;

  WaveField(FrequencyGrid grid, int layers) {
    this.grid = grid;
    rising = new Spectrum(grid.bins);
    falling = new Spectrum(grid.bins);
    crossing = new Crossing(grid);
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
      crossing.fill(media[m], layers.get(m).thickness(), media[m + 1]);
      STEP.descend(crossing, rising, falling, transmissions[m], strains[m]);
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
}
