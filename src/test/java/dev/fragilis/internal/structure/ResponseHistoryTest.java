package dev.fragilis.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ResponseHistoryTest {
  @Test
  void aLinearBridgeUnderASuddenAccelerationFollowsItsTwoModes() {
    // Unit masses and springs have squared frequencies (3 -+ sqrt 5) / 2; the static shape is (2,
    // 3).
    var spring = new Bilinear(1, 1e9, 0.1);
    double[] ground = new double[401];
    Arrays.fill(ground, -1);
    var bridge = new TwoMassBridge(1, 1, spring, 0, spring, 0);
    double[] pier =
        ResponseHistory.of(bridge, Accelerogram.of(0.05, ground), 50).pier().displacement();
    double root = Math.sqrt(5);
    for (int i = 0; i < pier.length; i++) {
      double slow = (1 + 2 / root) * Math.cos(0.05 * i * (root - 1) / 2);
      double fast = (1 - 2 / root) * Math.cos(0.05 * i * (root + 1) / 2);
      assertThat(pier[i]).isCloseTo(2 - slow - fast, within(1e-6));
    }
    assertThat(bridge.firstPeriod()).isCloseTo(4 * Math.PI / (root - 1), within(1e-12));
    assertThat(bridge.secondPeriod()).isCloseTo(4 * Math.PI / (root + 1), within(1e-12));
  }

  @Test
  void onStiffBearingsItIsTheOscillatorOfAResponseSpectrum() {
    double frequency = 2 * Math.PI / 0.5;
    double stiffness = 1000 * frequency * frequency;
    var bridge =
        new TwoMassBridge(
            900,
            100,
            new Bilinear(stiffness, 1e12, 0),
            0.05,
            new Bilinear(1e4 * stiffness, 1e12, 0),
            0);
    Accelerogram motion = Bridges.motion(1, 0.01);
    assertThat(ResponseHistory.of(bridge, motion).pier().peakDisplacement() * frequency * frequency)
        .isCloseTo(Intensities.sa(motion, 0.5), withinPercentage(0.3));
  }

  @Test
  void theGroundsWorkIsKineticEnergyAndTheWorkOfSpringsAndDashpots() {
    TwoMassBridge bridge = Bridges.aged(1, 0.03).dynamics();
    Accelerogram motion = Bridges.motion(2, 0.0005).scaled(15);
    ResponseHistory history = ResponseHistory.of(bridge, motion);
    double[] pier = history.pier().velocity();
    double[] bearing = history.bearings().velocity();
    double[] pierForce = history.pier().force();
    double[] bearingForce = history.bearings().force();
    double[] input = new double[pier.length];
    double[] imbalance = new double[pier.length];
    double put = 0;
    double taken = 0;
    for (int i = 0; i < pier.length; i++) {
      double deck = pier[i] + bearing[i];
      double putting =
          -motion.at(i) * (bridge.pierMass() * pier[i] + bridge.deckMass() * deck) * motion.step();
      double taking =
          ((pierForce[i] + bridge.pierDashpot() * pier[i]) * pier[i]
                  + (bearingForce[i] + bridge.bearingDashpot() * bearing[i]) * bearing[i])
              * motion.step();
      put += putting;
      taken += taking;
      double kinetic =
          (bridge.pierMass() * pier[i] * pier[i] + bridge.deckMass() * deck * deck) / 2;
      input[i] = put;
      imbalance[i] = (put - putting / 2) - (taken - taking / 2) - kinetic;
    }
    assertThat(history.pier().peakDisplacement())
        .isGreaterThan(2 * bridge.pier().yieldDisplacement());
    assertThat(Intensities.peak(imbalance)).isLessThan(1e-4 * Intensities.peak(input));
  }

  @Test
  void halvingTheStepQuartersTheError() {
    TwoMassBridge bridge = Bridges.aged(1, 0.03).dynamics();
    Accelerogram motion = Bridges.motion(3, 0.01).scaled(10);
    double[] exact = ResponseHistory.of(bridge, motion, 256).pier().displacement();
    double[] errors = new double[4];
    for (int halving = 0; halving < errors.length; halving++) {
      double[] found = ResponseHistory.of(bridge, motion, 2 << halving).pier().displacement();
      Arrays.setAll(found, i -> found[i] - exact[i]);
      errors[halving] = Intensities.peak(found);
    }
    for (int halving = 1; halving < errors.length; halving++) {
      assertThat(errors[halving - 1] / errors[halving]).isBetween(3.3, 4.8);
    }
  }
}
