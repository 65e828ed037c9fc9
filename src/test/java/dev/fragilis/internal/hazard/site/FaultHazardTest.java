package dev.fragilis.internal.hazard.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.site.MotionGroup.Member;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.FaultPlane;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.motion.fault.RuptureModel;
import dev.fragilis.internal.motion.fault.Segment;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class FaultHazardTest {
  /** The site lies 10 km above the top edge of each fault, whose centre is 15 km deep. */
  private static final Place SITE = new Place(0, 0);

  @Test
  void onePoissonFaultHasItsClosedForm() {
    double annaka =
        0.606 * 7 + 0.00459 * 15 - 2.136 * Math.log10(10 + 0.334 * Math.exp(0.653 * 7)) + 1.73;
    double fukushima = 0.41 * 7 - Math.log10(10 + 0.032 * Math.pow(10, 0.41 * 7)) - 0.034 + 1.3;
    for (double gal : new double[] {50, 400, 3500}) {
      assertThat(hazard(fault("a", new Poisson(1e-3), Attenuation.ANNAKA)).rateAt(gal / 100))
          .isCloseTo(1e-3 * above((Math.log10(gal) - annaka) / 0.25), withinPercentage(1e-6));
      assertThat(
              hazard(fault("a", new Poisson(1e-3), Attenuation.FUKUSHIMA_TANAKA)).rateAt(gal / 100))
          .isCloseTo(1e-3 * above((Math.log10(gal) - fukushima) / 0.21), withinPercentage(1e-6));
    }
  }

  @Test
  void oneRenewalFaultExceedsItsMedianInHalfOfItsEarthquakes() {
    FaultHazard hazard =
        hazard(fault("a", new BrownianPassageTime(90.1, 0.2, 54), Attenuation.ANNAKA));
    double median = hazard.sources().get(0).median();
    assertThat(hazard.rateAt(median)).isCloseTo(0.39635 / 2 / 30, withinPercentage(0.01));
    assertThat(hazard.tabulated("site", new double[] {median}).probabilityOfExceeding(median, 30))
        .isCloseTo(0.39635 / 2, within(1e-5));
  }

  @Test
  void truncationEndsTheCurveButLeavesNoGroupEmpty() {
    Attenuation cut = new Attenuation(0, 0, 0, 1, 0, 0, 2, 0.25, 2);
    FaultHazard hazard = hazard(fault("a", new Poisson(1), cut));
    assertThat(hazard.rateAt(Math.pow(10, 0.25)))
        .isCloseTo((above(1) - above(2)) / (1 - 2 * above(2)), within(1e-12));
    assertThat(hazard.rateAt(0.3)).isEqualTo(1);
    assertThat(hazard.rateAt(3.2)).isZero();
    assertThat(MotionGroup.of(hazard, 3.2, fault -> List.of(motion("a", 1, 3)), 20).size())
        .isEqualTo(20);
  }

  @Test
  void binsShareOutTheRateAboveTheFirstEdge() {
    FaultHazard hazard = hazard(fault("a", new Poisson(1e-3), Attenuation.ANNAKA));
    double[] bins = hazard.binRates(new double[] {1, 4, 16});
    assertThat(bins[1]).isCloseTo(hazard.rateAt(2) - hazard.rateAt(8), withinPercentage(1e-9));
    assertThat(Arrays.stream(bins).sum()).isCloseTo(hazard.rateAt(0.5), withinPercentage(1e-9));
  }

  @Test
  void seatsFollowAWorkedElection() {
    assertThat(MotionGroup.dhondt(new double[] {100, 80, 30, 20}, 8)).containsExactly(4, 3, 1, 0);
  }

  @Property(tries = 200, seed = "1")
  void noSourceGetsLessThanItsWholeQuota(
      @ForAll @Size(min = 1, max = 9) List<@DoubleRange(min = 0.01, max = 1) Double> shares) {
    double[] votes = shares.stream().mapToDouble(Double::doubleValue).toArray();
    int[] seats = MotionGroup.dhondt(votes, 20);
    assertThat(Arrays.stream(seats).sum()).isEqualTo(20);
    for (int i = 0; i < votes.length; i++) {
      assertThat(seats[i])
          .isGreaterThanOrEqualTo((int) (20 * votes[i] / Arrays.stream(votes).sum() - 1e-9));
    }
  }

  @Test
  void aGroupTakesEachSourcesNearestMotionsAndScalesThem() {
    FaultHazard hazard =
        hazard(
            fault("a", new Poisson(3e-3), Attenuation.ANNAKA),
            fault("b", new Poisson(2e-3), Attenuation.ANNAKA));
    List<FaultMotion> motions =
        List.of(
            motion("a", 1, 3),
            motion("a", 2, 2.1),
            motion("b", 1, 1),
            motion("b", 2, 1.9),
            motion("b", 3, 2.5));
    List<Member> members = MotionGroup.of(hazard, 2, fault -> motions, 5).members();
    assertThat(members)
        .extracting(member -> member.original().name())
        .containsExactly("a-002", "a-001", "b-002", "b-003");
    assertThat(members).extracting(Member::seats).containsExactly(2, 1, 1, 1);
    assertThat(members).extracting(Member::inWindow).containsExactly(true, false, true, false);
    assertThat(members)
        .allSatisfy(
            member -> assertThat(Intensities.pga(member.scaled())).isCloseTo(2, within(1e-12)));
  }

  private static double above(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  private static FaultMotion motion(String source, int number, double pga) {
    return new FaultMotion(
        source, number, List.of(), Accelerogram.of(0.01, new double[] {0, -pga}));
  }

  private static FaultHazard hazard(ActiveFault... faults) {
    return FaultHazard.of(List.of(faults), SITE, 30);
  }

  private static ActiveFault fault(String name, Recurrence recurrence, Attenuation attenuation) {
    var plane = new FaultPlane(new Place(-0.2, 0), new Place(0.2, 0), 10e3, 10e3, 90);
    return new ActiveFault(
        Fault.of(new Segment(name, 7, List.of(plane)), RuptureModel.USUAL, 1),
        recurrence,
        attenuation);
  }
}
