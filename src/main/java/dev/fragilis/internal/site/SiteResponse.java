package dev.fragilis.internal.site;

import dev.fragilis.internal.math.Fft;
import dev.fragilis.internal.site.SiteMethod.Kind;
import dev.fragilis.internal.site.SiteResult.LayerResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries one motion up through soil columns. It keeps the motion's transform and its buffers from
 * one column to the next, and so belongs to one thread.
 */
public final class SiteResponse {
  /** Strain follows velocity, and has next to nothing above this; the surface keeps it all. */
  private static final double STRAIN_BAND_HERTZ = 25;

  /** The quiet time added for the column to come to rest, so that its ringing does not wrap. */
  private static final double QUIET_SECONDS = 5;

  private final SiteMethod method;
  private final int outputPoints;
  private final int points;
  private final int layerCount;
  private final Spectrum acceleration;
  private final Spectrum velocity;
  private final double peakVelocity;
  private final FrequencyGrid strainGrid;
  private final FrequencyGrid fullGrid;
  private final WaveField strainField;
  private final WaveField fullField;
  private final PeakFinder peaks;
  private final double[] scratch;

  /** Prepares a motion, in m/s2, for columns of so many layers. */
  public SiteResponse(double[] motion, double timeStep, int layerCount, SiteMethod method) {
    this.method = method;
    this.layerCount = layerCount;
    outputPoints = motion.length + (int) Math.ceil(QUIET_SECONDS / timeStep);
    points = Fft.sizeFor(outputPoints);
    acceleration = new Spectrum(Arrays.copyOf(motion, points), new double[points]);
    Fft.of(points).forward(acceleration.re, acceleration.im);
    double hertzStep = 1 / (points * timeStep);
    int strainPoints = Math.min(points, Fft.sizeFor((int) (2 * STRAIN_BAND_HERTZ / hertzStep)));
    strainGrid = grid(hertzStep, strainPoints / 2 + 1);
    fullGrid = strainPoints == points ? strainGrid : grid(hertzStep, points / 2 + 1);
    strainField = new WaveField(strainGrid, layerCount);
    fullField = strainPoints == points ? strainField : new WaveField(fullGrid, layerCount);
    peaks = new PeakFinder(strainPoints, points);
    scratch = new double[strainGrid.bins + 1];
    velocity = integral(acceleration, strainGrid);
    peaks.load(velocity, velocity);
    peakVelocity = peaks.firstPeak();
  }

  /** Returns the response of a column, with its properties matched to its strains. */
  public SiteResult of(SoilColumn column) {
    List<Layer> layers = column.layers();
    if (layers.size() != layerCount) {
      throw new IllegalArgumentException("prepared for " + layerCount + " layers");
    }
    State[] used = layers.stream().map(this::firstGuess).toArray(State[]::new);
    double[] peakStrains = new double[layerCount];
    for (int pass = 1; ; pass++) {
      strainField.propagate(layers, media(column, used, strainGrid), velocity, method.inputAt());
      findPeaks(peakStrains);
      State[] next = method.kind() == Kind.LINEAR ? used : follow(layers, peakStrains);
      double change = 0;
      for (int m = 0; m < layerCount; m++) {
        change = Math.max(change, used[m].changeTo(next[m]));
      }
      if (!(change > method.tolerance()) || pass == method.maxPasses()) {
        return result(column, used, peakStrains, pass, change);
      }
      used = next;
    }
  }

  /** The strain that sets a layer's properties, and those properties at low frequency. */
  private record State(double strain, StrainShape shape, double modulusRatio, double damping) {
    static State of(Layer layer, double strain, StrainShape shape) {
      StrainCurves curves = layer.curves();
      return new State(strain, shape, curves.modulusRatio(strain), curves.damping(strain));
    }

    double changeTo(State next) {
      return Math.max(
          relativeChange(modulusRatio, next.modulusRatio), relativeChange(damping, next.damping));
    }

    private static double relativeChange(double before, double after) {
      return before == after ? 0 : Math.abs(after - before) / Math.max(before, after);
    }
  }

  /** A travelling wave's strain is its particle velocity over the wave's speed. */
  private State firstGuess(Layer layer) {
    double strain = method.strainRatio() * peakVelocity / layer.velocity();
    return State.of(layer, method.kind() == Kind.LINEAR ? 0 : strain, StrainShape.FLAT);
  }

  private State[] follow(List<Layer> layers, double[] peakStrains) {
    State[] states = new State[layerCount];
    for (int m = 0; m < layerCount; m++) {
      StrainShape shape =
          method.kind() == Kind.FREQUENCY_DEPENDENT
              ? StrainShape.fit(strainField.strain(m), strainGrid, scratch)
              : StrainShape.FLAT;
      states[m] = State.of(layers.get(m), method.strainRatio() * peakStrains[m], shape);
    }
    return states;
  }

  private void findPeaks(double[] peakStrains) {
    for (int m = 0; m < layerCount; m += 2) {
      int other = Math.min(m + 1, layerCount - 1);
      peaks.load(strainField.strain(m), strainField.strain(other));
      peakStrains[other] = peaks.secondPeak();
      peakStrains[m] = peaks.firstPeak();
    }
  }

  private static Medium[] media(SoilColumn column, State[] states, FrequencyGrid grid) {
    int knots = grid.knots.length;
    Medium[] media = new Medium[states.length + 1];
    for (int m = 0; m < states.length; m++) {
      Layer layer = column.layers().get(m);
      State peak = states[m];
      media[m] = new Medium(layer.density(), knots);
      for (int knot = 0; knot < knots; knot++) {
        double share = peak.shape().at(grid.knots[knot]);
        State state = share == 1 ? peak : State.of(layer, share * peak.strain(), peak.shape());
        media[m].set(knot, layer.velocity() * Math.sqrt(state.modulusRatio()), state.damping());
      }
    }
    Bedrock base = column.base();
    media[states.length] = new Medium(base.density(), knots);
    for (int knot = 0; knot < knots; knot++) {
      media[states.length].set(knot, base.velocity(), base.damping());
    }
    return media;
  }

  private SiteResult result(
      SoilColumn column, State[] states, double[] peakStrains, int passes, double change) {
    Spectrum unit = new Spectrum(fullGrid.bins);
    Arrays.fill(unit.re, 1);
    Spectrum surface =
        fullField.propagate(
            column.layers(), media(column, states, fullGrid), unit, method.inputAt());
    double[] amplification = new double[fullGrid.bins];
    surface.amplitudes(amplification, fullGrid.bins);
    surface.multiply(acceleration, fullGrid.bins);
    double[] series = Fft.of(points).realSeries(surface.re, surface.im);
    List<LayerResult> layers = new ArrayList<>(layerCount);
    for (int m = 0; m < layerCount; m++) {
      State state = states[m];
      layers.add(
          new LayerResult(
              column.layers().get(m), peakStrains[m], state.modulusRatio(), state.damping()));
    }
    return new SiteResult(
        Arrays.copyOf(series, outputPoints),
        amplification,
        fullGrid.hertzStep,
        layers,
        passes,
        change,
        change <= method.tolerance() && Double.isFinite(series[0]),
        !Arrays.stream(peakStrains).allMatch(strain -> strain <= method.strainLimit()));
  }

  private FrequencyGrid grid(double hertzStep, int bins) {
    return method.kind() == Kind.FREQUENCY_DEPENDENT
        ? FrequencyGrid.graded(hertzStep, bins)
        : FrequencyGrid.uniform(hertzStep, bins);
  }

  private static Spectrum integral(Spectrum spectrum, FrequencyGrid grid) {
    Spectrum integral = new Spectrum(grid.bins);
    for (int k = 1; k < grid.bins; k++) {
      double angular = k * grid.angularStep();
      integral.re[k] = spectrum.im[k] / angular;
      integral.im[k] = -spectrum.re[k] / angular;
    }
    return integral;
  }
}
