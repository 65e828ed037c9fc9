package dev.fragilis.internal.prior;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.math.RandomStreams;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class RankBandTest {
  @Test
  void uniformRanksLeaveTheBandAsOftenAsItSays() {
    RankBand band = RankBand.of(100, 0.1);
    UniformRandomProvider random = RandomStreams.of(1, "test", 0);
    int trials = 4000;
    long alarms =
        IntStream.range(0, trials).filter(i -> !band.holds(random.doubles(100).toArray())).count();
    // Counts are whole, so the band can fall a little short of the rate asked for.
    assertThat((double) alarms / trials).isBetween(0.075, 0.1 + 3 * Math.sqrt(0.09 / trials));
  }
}
