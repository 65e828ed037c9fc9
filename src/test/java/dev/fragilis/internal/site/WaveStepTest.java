package dev.fragilis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.math.VectorModule;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class WaveStepTest {
  @Test
  void theVectorStepGivesTheBitsOfThePlainOne() {
    Optional<WaveStep> vector =
        VectorModule.load(MethodHandles.lookup(), "SimdWaveStep", WaveStep.class);
    assumeTrue(vector.isPresent(), "needs the vector module");
    assertThat(descend(vector.get())).isDeepEqualTo(descend(new PlainWaveStep()));
  }

  private static double[][] descend(WaveStep step) {
    Crossing crossing = new Crossing(FrequencyGrid.uniform(0.1, 33));
    List<Spectrum> waves = Stream.generate(() -> new Spectrum(33)).limit(4).toList();
    UniformRandomProvider random = RandomStreams.of(1, "waves", 0);
    for (Spectrum input :
        List.of(
            crossing.passage, crossing.reflection, crossing.slowness, waves.get(0), waves.get(1))) {
      Arrays.setAll(input.re, k -> random.nextDouble());
      Arrays.setAll(input.im, k -> random.nextDouble());
    }
    step.descend(crossing, waves.get(0), waves.get(1), waves.get(2), waves.get(3));
    return waves.stream().flatMap(wave -> Stream.of(wave.re, wave.im)).toArray(double[][]::new);
  }
}
