package dev.fragilis.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The reference tables come from mpmath, by src/test/python/special_functions.py. */
class KernelsTest {
  private static final List<Kernels> BOTH = List.of(Kernels.plain(), Kernels.vectorised());

  @Test
  void theVectorPathIsTheOneUnderTest() {
    assertThat(Kernels.vectorised()).isNotInstanceOf(PlainKernels.class);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/log-phi.csv", numLinesToSkip = 1)
  void logPhi(double z, double value, double slope) {
    for (Kernels kernels : BOTH) {
      double[][] out = blocks(2);
      kernels.logPhi(filled(z), out[0], out[1], 3);
      assertClose(out[0][2], value, 2e-13, 0);
      assertClose(out[1][2], slope, 2e-13, 0);
    }
    assertClose(Normal.logCdf(z), value, 2e-13, 0);
  }

  @Test
  void logPhiIsFlatAtInfinity() {
    for (Kernels kernels : BOTH) {
      double[][] out = blocks(2);
      kernels.logPhi(filled(Double.POSITIVE_INFINITY), out[0], out[1], 1);
      assertThat(out[0][0]).isCloseTo(0, within(0.0));
      assertThat(out[1][0]).isCloseTo(0, within(0.0));
      kernels.logPhi(filled(Double.NEGATIVE_INFINITY), out[0], out[1], 1);
      assertThat(out[0][0]).isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/log-gamma.csv", numLinesToSkip = 1)
  void logGamma(double x, double value, double slope) {
    for (Kernels kernels : BOTH) {
      double[][] out = blocks(2);
      kernels.logGamma(filled(x), out[0], out[1], 1);
      assertClose(out[0][0], value, 1e-14, 1);
      assertClose(out[1][0], slope, 1e-14, 1);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/beta-tail.csv", numLinesToSkip = 1)
  void betaTail(
      double upper,
      double x,
      double a,
      double b,
      double value,
      double byX,
      double byA,
      double byB) {
    for (Kernels kernels : BOTH) {
      double[] out = filled(0);
      double[][] slopes = blocks(3);
      new BetaFunctions(kernels)
          .logTail(filled(x), filled(a), filled(b), upper == 1, out, slopes, 1);
      assertClose(out[0], value, 1e-11, 1e-290);
      assertClose(slopes[0][0], byX, 1e-11, 1e-290);
      assertClose(slopes[1][0], byA, 1e-10, 1e-290);
      assertClose(slopes[2][0], byB, 1e-10, 1e-290);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/gamma-tail.csv", numLinesToSkip = 1)
  void gammaTail(double upper, double x, double shape, double value, double byX, double byShape) {
    IncompleteGamma tail = IncompleteGamma.logTail(x, shape, upper == 1);
    assertClose(tail.value(), value, 1e-12, 1e-290);
    assertClose(tail.byX(), byX, 1e-12, 1e-290);
    assertClose(tail.byShape(), byShape, 1e-12, 1e-290);
  }

  @Property(tries = 60, seed = "1")
  void bothPathsAgree(@ForAll long seed, @ForAll @IntRange(min = 1, max = Kernels.BLOCK) int n) {
    UniformRandomProvider random = RandomStreams.of(seed, "kernels", 0);
    double[] z = drawn(() -> Math.sinh(random.nextDouble(-7.5, 7.5)));
    double[] x = drawn(random::nextDouble);
    double[] a = drawn(() -> Math.exp(random.nextDouble(-3, 4)));
    double[] b = drawn(() -> Math.exp(random.nextDouble(-3, 12)));
    double[][][] results = {blocks(13), blocks(13)};
    for (int path = 0; path < 2; path++) {
      Kernels kernels = BOTH.get(path);
      double[][] out = results[path];
      kernels.exp(z, out[0], n);
      kernels.log(z, out[1], n);
      kernels.logPhi(z, out[2], out[3], n);
      kernels.logGamma(b, out[4], out[5], n);
      BetaFunctions beta = new BetaFunctions(kernels);
      beta.logBeta(a, b, out[6], out[7], out[8], n);
      beta.logTail(x, a, b, n % 2 == 0, out[9], Arrays.copyOfRange(out, 10, 13), n);
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < 13; k++) {
        assertClose(results[1][k][i], results[0][k][i], 1e-12, k < 4 ? 1e-290 : 1);
      }
      assertClose(results[0][6][i], LogBeta.value(a[i], b[i]), 1e-12, 1);
      assertClose(
          Normal.cdf(z[i]), NormalDistribution.of(0, 1).cumulativeProbability(z[i]), 1e-12, 1e-290);
    }
  }

  @Test
  void compilationChangesNoBit() {
    Kernels kernels = Kernels.vectorised();
    UniformRandomProvider random = RandomStreams.of(1, "compiled", 0);
    double[] z = drawn(() -> random.nextDouble(0.01, 9));
    double[][] before = blocks(4);
    double[][] after = blocks(4);
    for (int round = 0; round < 30_000; round++) {
      double[][] out = round == 0 ? before : after;
      kernels.logPhi(z, out[0], out[1], Kernels.BLOCK);
      kernels.logGamma(z, out[2], out[3], Kernels.BLOCK);
    }
    assertThat(after).isDeepEqualTo(before);
  }

  private static void assertClose(double actual, double expected, double relative, double floor) {
    if (Double.isFinite(expected)) {
      assertThat(actual)
          .isCloseTo(expected, within(relative * Math.max(floor, Math.abs(expected))));
    } else {
      assertThat(Double.valueOf(actual)).isEqualTo(Double.valueOf(expected));
    }
  }

  private static double[] filled(double value) {
    return drawn(() -> value);
  }

  private static double[] drawn(DoubleSupplier source) {
    double[] block = new double[Kernels.BLOCK];
    Arrays.setAll(block, i -> source.getAsDouble());
    return block;
  }

  private static double[][] blocks(int count) {
    return new double[count][Kernels.BLOCK];
  }
}
