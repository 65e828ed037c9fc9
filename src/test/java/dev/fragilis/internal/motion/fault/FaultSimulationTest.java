package dev.fragilis.internal.motion.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.FourierSpectrum;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.motion.fault.SegmentBreak.Subfault;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultSimulationTest {
  private static final Crust CRUST = Crust.GENERIC_ROCK;
  private static final double DEGREE = 111_194.93;
  private static final FaultSimulation SIMULATION = new FaultSimulation(CRUST, 0.02, 1);
  private static final Segment WEST = segment("west", 0, 0.36, 7);
  private static final Segment EAST = segment("east", 0.36, 0.6, 6.8);

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 64})
  void aDistantFaultTendsToThePointSourceWhateverItsSubfaults(int subfaults) {
    int runs = 60;
    var model = new RuptureModel(10e6, 0.22, List.of(0.3, 0.7), 0, 0.65, 0.8, subfaults);
    Fault fault = Fault.of(segment("far", -0.05, 0.05, 6), model, runs);
    List<Accelerogram> finite =
        SIMULATION.motions(fault, new Place(0, 250e3 / DEGREE)).stream()
            .map(FaultMotion::motion)
            .toList();
    PointSource point = PointSource.of(PointSource.momentOf(6), 10e6, CRUST);
    double distance = Math.hypot(250e3, 8e3);
    for (double low : new double[] {0.1, 0.4, 1.6, 6.4}) {
      SummaryStatistics power =
          summary(finite, motion -> powerOverTarget(motion, point, distance, low));
      assertThat(power.getMean())
          .as("from %s Hz", low)
          .isCloseTo(1, within(4 * error(power) + 0.02));
    }
    List<Accelerogram> points =
        IntStream.range(0, runs)
            .mapToObj(i -> point.simulate(distance, CRUST, 0.02, RandomStreams.of(1, "point", i)))
            .toList();
    SummaryStatistics ours = summary(finite, motion -> Math.log(Intensities.pga(motion)));
    SummaryStatistics theirs = summary(points, motion -> Math.log(Intensities.pga(motion)));
    assertThat(ours.getMean())
        .isCloseTo(theirs.getMean(), within(4 * Math.hypot(error(ours), error(theirs))));
  }

  @Test
  void distanceIsToTheNearestPointOfADippingPlane() {
    // Its top edge runs east, so it dips south.
    var plane = new FaultPlane(new Place(-0.2, 0), new Place(0.2, 0), 0, 20e3, 30);
    Rupture rupture = new Rupture(List.of(new Segment("thrust", 7, List.of(plane))), 1);
    assertThat(rupture.distanceFrom(new Place(0, -10e3 / DEGREE)))
        .isCloseTo(5e3, withinPercentage(0.01));
    assertThat(rupture.distanceFrom(new Place(0, 10e3 / DEGREE)))
        .isCloseTo(10e3, withinPercentage(0.01));
    assertThat(rupture.distanceFrom(new Place(0.5, 0)))
        .isCloseTo(0.3 * DEGREE, withinPercentage(0.01));
    assertThat(rupture.depth()).isCloseTo(5e3, withinPercentage(1e-9));
  }

  @Test
  void scenariosHaveTheAskedSpread() {
    List<SegmentBreak> drawn =
        IntStream.range(0, 4000)
            .mapToObj(
                i ->
                    SegmentBreak.draw(
                        WEST, RuptureModel.USUAL, CRUST, RandomStreams.of(1, "scenario", i)))
            .toList();
    assertMoments(summary(drawn, s -> s.moment() / WEST.moment()), 1, 0.1);
    assertMoments(summary(drawn, SegmentBreak::asperityArea), 0.22, 0.022);
    assertMoments(
        summary(drawn, s -> s.asperities().get(0).along() + s.asperities().get(0).length() / 2),
        0.3,
        0.03);
    assertMoments(summary(drawn, SegmentBreak::hypocentreAlong), 0.5, Math.sqrt(1 / 12.0));
    assertMoments(summary(drawn, s -> s.speed() / 3500), 0.725, 0.15 / Math.sqrt(12));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 100, 900})
  void asperitiesSlipTwiceTheAverageOnAnyGrid(int count) {
    var fixed = new RuptureModel(10e6, 0.2, List.of(0.3, 0.7), 0, 0.7, 0.7, count);
    List<Subfault> subfaults =
        SegmentBreak.draw(WEST, fixed, CRUST, RandomStreams.of(1, "slip", 0))
            .subfaults(count, new Place(0, 1));
    assertThat(subfaults.stream().mapToDouble(Subfault::energy).sum())
        .isCloseTo(0.2 * 4 + 0.8 * 0.75 * 0.75, within(1e-9));
  }

  @Test
  void aRuptureThatRunsTowardTheSiteShakesMoreBriefly() {
    List<FaultMotion> motions =
        SIMULATION.motions(Fault.of(WEST, RuptureModel.USUAL, 8), new Place(0.45, 0)).stream()
            .sorted(Comparator.comparingDouble(m -> m.breaks().get(0).hypocentreAlong()))
            .toList();
    assertThat(Intensities.significantDuration(motions.get(0).motion()))
        .isLessThan(0.6 * Intensities.significantDuration(motions.get(7).motion()));
  }

  @Test
  void aJointRuptureIsTheSumOfItsSegments() {
    Fault fault =
        new Fault("trough", List.of(WEST, EAST), List.of(0.25, 0.25), RuptureModel.USUAL, 2);
    List<FaultMotion> motions = SIMULATION.motions(fault, new Place(0.3, 0.3));
    assertThat(motions.stream().map(FaultMotion::name))
        .containsExactly(
            "west-001",
            "west-002",
            "east-001",
            "east-002",
            "west+east-001",
            "west+east-002",
            "west+east-003",
            "west+east-004");
    assertThat(fault.ruptures().get(2).share()).isEqualTo(0.5);
    assertThat(fault.ruptures().get(2).magnitude())
        .isCloseTo(7 + Math.log10(1 + Math.pow(10, -0.3)) / 1.5, within(1e-9));
    double apart =
        Intensities.arias(motions.get(0).motion()) + Intensities.arias(motions.get(3).motion());
    assertThat(Intensities.arias(motions.get(5).motion())).isCloseTo(apart, withinPercentage(15));
    assertThat(motions.get(5).breaks())
        .containsExactly(motions.get(0).breaks().get(0), motions.get(3).breaks().get(0));
  }

  private static double powerOverTarget(
      Accelerogram motion, PointSource point, double distance, double low) {
    FourierSpectrum spectrum = FourierSpectrum.of(motion);
    return IntStream.range(1, spectrum.size())
        .filter(k -> spectrum.frequency(k) >= low && spectrum.frequency(k) < 2 * low)
        .mapToDouble(
            k ->
                Math.pow(
                    spectrum.amplitude(k) / point.amplitude(spectrum.frequency(k), distance, CRUST),
                    2))
        .average()
        .orElseThrow();
  }

  private static void assertMoments(SummaryStatistics sample, double mean, double sd) {
    assertThat(sample.getMean()).isCloseTo(mean, within(4 * error(sample)));
    assertThat(sample.getStandardDeviation()).isCloseTo(sd, within(3 * error(sample)));
  }

  private static <T> SummaryStatistics summary(List<T> items, ToDoubleFunction<T> value) {
    SummaryStatistics summary = new SummaryStatistics();
    items.stream().mapToDouble(value).forEach(summary::addValue);
    return summary;
  }

  private static double error(SummaryStatistics sample) {
    return sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
  }

  private static Segment segment(String name, double west, double east, double magnitude) {
    return new Segment(
        name,
        magnitude,
        List.of(new FaultPlane(new Place(west, 0), new Place(east, 0), 2e3, 12e3, 90)));
  }
}
