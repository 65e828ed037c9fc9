package dev.fragilis.internal.site;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Soil columns whose velocities are normal about those of a mean column. */
public final class RandomProfile implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Above this, a normal velocity would be negative too often for redrawing to be harmless. */
  public static final double LARGEST_COV = 0.25;

  private final SoilColumn mean;

  /** Turns independent standard normals into each layer's relative deviation. */
  private final double[][] loadings;

  /**
   * A range of depth with one coefficient of variation. Zones are independent of each other.
   *
   * @param bottom where the zone ends; it starts where the one before ends
   * @param correlationLength L of the correlation exp(-(distance / L)^2) between layers; 0 to give
   *     each stratum one deviation of its own instead
   */
  public record Zone(double bottom, double cov, double correlationLength) {
    public Zone {
      if (!(cov >= 0 && cov <= LARGEST_COV && correlationLength >= 0)) {
        throw new IllegalArgumentException(
            "The coefficient of variation must lie between 0 and " + LARGEST_COV + ".");
      }
    }

    double covariance(Layer a, Layer b) {
      if (correlationLength == 0) {
        return a.stratum() == b.stratum() ? cov * cov : 0;
      }
      double lag = (a.depth() - b.depth()) / correlationLength;
      return cov * cov * Math.exp(-lag * lag);
    }
  }

  /** Takes the zones from the surface down. Layers below the last keep their mean velocity. */
  public RandomProfile(SoilColumn mean, List<Zone> zones) {
    this.mean = mean;
    List<Layer> layers = mean.layers();
    loadings = new double[layers.size()][layers.size()];
    int first = 0;
    for (Zone zone : zones) {
      int end = first;
      while (end < layers.size() && layers.get(end).depth() < zone.bottom()) {
        end++;
      }
      if (end == first) {
        throw new IllegalArgumentException(
            "Zone " + (zones.indexOf(zone) + 1) + " holds the middle of no layer.");
      }
      load(zone, layers.subList(first, end), first);
      first = end;
    }
  }

  /** Uses eigenvectors, since a Gaussian correlation matrix is too near singular for Cholesky. */
  private void load(Zone zone, List<Layer> layers, int offset) {
    int count = layers.size();
    double[][] covariance = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        covariance[i][j] = zone.covariance(layers.get(i), layers.get(j));
      }
    }
    var eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
    for (int j = 0; j < count; j++) {
      double scale = Math.sqrt(Math.max(0, eigen.getRealEigenvalue(j)));
      double[] vector = eigen.getEigenvector(j).toArray();
      for (int i = 0; i < count; i++) {
        loadings[offset + i][offset + j] = scale * vector[i];
      }
    }
  }

  /** Draws one column. A column with a velocity that is not positive is drawn again. */
  public SoilColumn draw(UniformRandomProvider random) {
    double[] normals =
        ZigguratSampler.NormalizedGaussian.of(random).samples(loadings.length).toArray();
    List<Layer> layers = new ArrayList<>(loadings.length);
    for (int i = 0; i < loadings.length; i++) {
      double factor = 1;
      for (int j = 0; j < normals.length; j++) {
        factor += loadings[i][j] * normals[j];
      }
      if (factor <= 0) {
        return draw(random);
      }
      Layer layer = mean.layers().get(i);
      layers.add(layer.withVelocity(factor * layer.velocity()));
    }
    return new SoilColumn(layers, mean.base());
  }
}
