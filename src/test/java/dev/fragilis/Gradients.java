package dev.fragilis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.sampler.GradientCheck;
import java.util.Arrays;

/** Holds a density's gradient against finite differences. */
public final class Gradients {
  private Gradients() {}

  public static void assertCorrect(LogDensity density, double... point) {
    double[] gradient = new double[point.length];
    assertThat(density.evaluate(point, gradient)).isFinite();
    GradientCheck check = GradientCheck.at(density, point);
    assertThat(check.passed()).as("%s at %s", check, Arrays.toString(point)).isTrue();
  }
}
