package dev.fragilis.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "0, under 0.0001%, 0%",
    "0.0576, 5.8%, 6%",
    "0.446, 44.6%, 45%",
    "1, over 99.9%, 100%",
    "NaN, NA, NA"
  })
  void aProbabilityIsNeverCalledImpossibleOrCertain(double value, String estimate, String share) {
    assertThat(Percent.of(value)).isEqualTo(estimate);
    assertThat(Percent.whole(value)).isEqualTo(share);
  }

  @Test
  void aChoiceIsTakenInAnyCaseAndASlipIsNamed() {
    List<String> samplers = List.of("nuts", "hmc");
    assertThat(Choices.pick(" NUTS", samplers, "--sampler")).isEqualTo("nuts");
    assertThatThrownBy(() -> Choices.pick("nut", samplers, "--sampler"))
        .hasMessageContainingAll("--sampler", "Did you mean 'nuts'?");
  }
}
