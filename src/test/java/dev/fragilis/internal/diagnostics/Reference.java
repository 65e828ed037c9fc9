package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.nio.file.Path;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The tables that {@code reference.R} wrote, and seeded normal draws. */
final class Reference {
  private Reference() {}

  static Table table(String name) {
    return TableReader.read(
        Path.of("src/test/resources/dev/fragilis/internal/diagnostics", name + ".csv"));
  }

  static double[][] normal(long seed, int chains, int length) {
    double[][] draws = new double[chains][];
    for (int c = 0; c < chains; c++) {
      draws[c] =
          ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed, "test", c))
              .samples(length)
              .toArray();
    }
    return draws;
  }
}
