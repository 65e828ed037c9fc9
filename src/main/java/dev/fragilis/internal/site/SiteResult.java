package dev.fragilis.internal.site;

import java.util.List;

/**
 * The response of one column to one motion.
 *
 * @param surface the acceleration of the surface, at the time step of the input
 * @param amplification the surface's Fourier amplitude over the input's, from 0 Hz
 * @param hertzStep the spacing of {@code amplification}
 * @param change the largest relative change of a modulus or damping that one more pass would make
 * @param pastRange whether a peak strain is beyond the method's limit
 */
@SuppressWarnings("ArrayRecordComponent")
public record SiteResult(
    double[] surface,
    double[] amplification,
    double hertzStep,
    List<LayerResult> layers,
    int passes,
    double change,
    boolean converged,
    boolean pastRange) {
  /** A layer's peak strain, and the properties that it had at low frequency in the last pass. */
  public record LayerResult(Layer layer, double peakStrain, double modulusRatio, double damping) {}

  /** Returns the layer that strained most. */
  public LayerResult mostStrained() {
    LayerResult most = layers.get(0);
    for (LayerResult layer : layers) {
      if (layer.peakStrain() > most.peakStrain()) {
        most = layer;
      }
    }
    return most;
  }
}
