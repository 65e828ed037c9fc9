package dev.fragilis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.site.SiteMethod.Kind;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SiteResponseTest {
  private static final Bedrock ROCK = new Bedrock(760, 2200, 0.01);
  private static final Accelerogram MOTION =
      PointSource.of(PointSource.momentOf(6.5), 10e6, Crust.GENERIC_ROCK)
          .simulate(20e3, Crust.GENERIC_ROCK, 0.01, RandomStreams.of(1, "site", 0));

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aUniformLayerHasItsClosedForm(Kind kind) {
    SoilColumn column = uniform(200, TabulatedCurves.linear(0.05), 4);
    Complex soil = velocity(200, 0.05);
    Complex contrast = soil.multiply(1800).divide(velocity(760, 0.01).multiply(2200));
    for (InputAt inputAt : InputAt.values()) {
      SiteResult result = respond(column, 1, new SiteMethod(kind, inputAt, 0.65, 0.02, 30, 0.01));
      for (int k = 0; k < result.amplification().length; k += 7) {
        Complex kh = new Complex(2 * Math.PI * k * result.hertzStep() * 30).divide(soil);
        Complex radiated = kh.sin().multiply(contrast).multiply(Complex.I);
        double exact = 1 / (inputAt == InputAt.WITHIN ? kh.cos() : kh.cos().add(radiated)).abs();
        assertThat(result.amplification()[k]).isCloseTo(exact, withinPercentage(1e-7));
      }
    }
    assertThat(column.period()).isCloseTo(4 * 30 / 200.0, within(1e-9));
  }

  @Test
  void thePeriodOfTwoLayersSolvesTheirFrequencyEquation() {
    Soil soil = TabulatedCurves.linear(0);
    List<Stratum> strata =
        List.of(new Stratum(8, 120, 1600, soil), new Stratum(20, 300, 2000, soil));
    double omega = 2 * Math.PI / SoilColumn.of(strata, ROCK, 0, 1).period();
    assertThat(Math.tan(omega * 8 / 120) * Math.tan(omega * 20 / 300))
        .isCloseTo(300 * 2000 / (120 * 1600.0), within(1e-8));
  }

  @Test
  void aColumnOfTheBaseItselfOnlyDelaysTheMotion() {
    Stratum same = new Stratum(30, 300, 2000, TabulatedCurves.linear(0));
    SoilColumn column = SoilColumn.of(List.of(same), new Bedrock(300, 2000, 0), 0, 5);
    double[] surface = respond(column, 1, SiteMethod.of(Kind.LINEAR)).surface();
    assertThat(Arrays.copyOfRange(surface, 10, 10 + MOTION.points()))
        .containsExactly(atPga(1).acceleration(), within(1e-9));
  }

  @Test
  void slowShakingStrainsAColumnAsItsOwnInertiaWould() {
    double[] slow = new double[2000];
    Arrays.setAll(
        slow, i -> Math.sin(2 * Math.PI * i / 500) * Math.pow(Math.sin(Math.PI * i / 2000), 2));
    SoilColumn column = uniform(400, TabulatedCurves.linear(0), 10);
    SiteResult result = new SiteResponse(slow, 0.05, 3, SiteMethod.of(Kind.LINEAR)).of(column);
    assertThat(result.layers().get(2).peakStrain())
        .isCloseTo(Intensities.peak(slow) * 25 / (400 * 400), withinPercentage(0.1));
  }

  @Test
  void theFrequencyDependentMethodKeepsMoreOfTheHighFrequencies() {
    SoilColumn column = uniform(200, new Darendeli(15, 1), 2);
    SiteResult linear = respond(column, 3, SiteMethod.of(Kind.LINEAR));
    SiteResult equivalent = respond(column, 3, SiteMethod.of(Kind.EQUIVALENT_LINEAR));
    SiteResult dependent = respond(column, 3, SiteMethod.of(Kind.FREQUENCY_DEPENDENT));
    assertThat(equivalent.converged() && dependent.converged()).isTrue();
    assertThat(meanGain(dependent, 10, 20))
        .isBetween(3 * meanGain(equivalent, 10, 20), meanGain(linear, 10, 20));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void weakShakingIsLinear(Kind kind) {
    SoilColumn column = uniform(200, new Darendeli(15, 1), 3);
    assertThat(Intensities.peak(respond(column, 1e-4, SiteMethod.of(kind)).surface()))
        .isCloseTo(
            Intensities.peak(respond(column, 1e-4, SiteMethod.of(Kind.LINEAR)).surface()),
            withinPercentage(0.1));
  }

  @Test
  void theStrainShapeIsRecoveredFromASpectrumThatHasIt() {
    FrequencyGrid grid = FrequencyGrid.graded(0.01, 2501);
    // With alpha = 0 and beta = 3, the mean frequency of the shape is its own corner.
    StrainShape known = new StrainShape(20, 0, 3);
    Spectrum strain = new Spectrum(grid.bins);
    Arrays.setAll(strain.im, k -> 7 * known.at(k));
    StrainShape fitted = StrainShape.fit(strain, grid, new double[grid.bins + 1]);
    for (int bin : new int[] {10, 40, 100, 1000}) {
      assertThat(fitted.at(bin)).isCloseTo(known.at(bin), withinPercentage(8));
    }
  }

  @Test
  void softSoilAtOneGravityIsFlaggedAndStaysFinite() {
    SiteResult result =
        respond(uniform(100, new Darendeli(0, 1), 1), 9.81, SiteMethod.of(Kind.EQUIVALENT_LINEAR));
    assertThat(result.converged()).isFalse();
    assertThat(result.pastRange()).isTrue();
    assertThat(Arrays.stream(result.surface()).allMatch(Double::isFinite)).isTrue();
  }

  @Test
  void aColumnDoesNotDependOnThoseBeforeIt() {
    SiteMethod method = SiteMethod.of(Kind.FREQUENCY_DEPENDENT);
    SoilColumn column = uniform(200, new Darendeli(15, 1), 6);
    SiteResponse reused = new SiteResponse(atPga(2).acceleration(), MOTION.step(), 5, method);
    assertThat(reused.of(uniform(120, new Darendeli(0, 1), 6)).passes()).isGreaterThan(1);
    assertThat(reused.of(column).surface()).isEqualTo(respond(column, 2, method).surface());
  }

  private static double meanGain(SiteResult result, double from, double to) {
    double step = result.hertzStep();
    return Arrays.stream(result.amplification(), (int) (from / step), (int) (to / step))
        .average()
        .orElseThrow();
  }

  private static Complex velocity(double velocity, double h) {
    return new Complex(1 - 2 * h * h, 2 * h * Math.sqrt(1 - h * h)).sqrt().multiply(velocity);
  }

  private static SoilColumn uniform(double velocity, Soil soil, double thickest) {
    return SoilColumn.of(List.of(new Stratum(30, velocity, 1800, soil)), ROCK, 2, thickest);
  }

  private static Accelerogram atPga(double pga) {
    return MOTION.scaled(pga / Intensities.pga(MOTION));
  }

  private static SiteResult respond(SoilColumn column, double pga, SiteMethod method) {
    return new SiteResponse(
            atPga(pga).acceleration(), MOTION.step(), column.layers().size(), method)
        .of(column);
  }
}
