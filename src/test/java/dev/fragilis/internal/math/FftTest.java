package dev.fragilis.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64, 512, 1024})
  void agreesWithCommonsMathAndWithItsPlainTwin(int size) {
    double[][] expected = {noise(size, 0), noise(size, 1)};
    double[][] fastest = {noise(size, 0), noise(size, 1)};
    double[][] plain = {noise(size, 0), noise(size, 1)};
    FastFourierTransformer.transformInPlace(
        expected, DftNormalization.STANDARD, TransformType.FORWARD);
    Fft.of(size).forward(fastest[0], fastest[1]);
    new Fft(size, new PlainButterflies()).forward(plain[0], plain[1]);

    assertThat(fastest[0]).containsExactly(expected[0], within(1e-10));
    assertThat(fastest[1]).containsExactly(expected[1], within(1e-10));
    assertThat(fastest).isDeepEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 256})
  void returnsToARealSeries(int size) {
    double[] re = noise(size, 0);
    double[] im = new double[size];
    Fft.of(size).forward(re, im);
    assertThat(Fft.of(size).realSeries(re, im)).containsExactly(noise(size, 0), within(1e-13));
  }

  private static double[] noise(int size, int index) {
    return RandomStreams.of(1, "fft", index).doubles(size).toArray();
  }
}
