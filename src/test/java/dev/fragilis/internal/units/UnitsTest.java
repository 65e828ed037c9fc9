package dev.fragilis.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "107 mm,LENGTH,0.107", "1.06 GN/m,STIFFNESS,1.06e9", "5740 t,MASS,5.74e6", "2.5,LENGTH,2.5",
        "１０７ ㎜,LENGTH,0.107",
    "100 Gal,ACCELERATION,1", "1g,ACCELERATION,9.80665", "30 N/mm²,STRESS,3e7",
        "2 kN·m,MOMENT,2000", "3 CM/SEC,VELOCITY,0.03"
  })
  void quantitiesAreExactInSi(String text, Dimension dimension, double si) {
    assertThat(Quantity.parse(text, dimension, "here")).isEqualTo(si);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 mm|unit of length, not of force",
        "5 mN|not a known unit",
        "1,5 kN|not a quantity",
        "1e999 N|too large"
      })
  void aDoubtfulForceIsRefused(String text, String message) {
    assertThatThrownBy(() -> Quantity.parse(text, Dimension.FORCE, "here"))
        .hasMessageContaining(message);
  }

  @Test
  void intensitiesConvertOnlyWithinAMeasure() {
    assertThat(Intensity.PGA_G.factorTo(Intensity.of("PGA", "Gal", ""), ""))
        .isCloseTo(980.665, within(1e-12));
    assertThat(Intensity.of("SA1P0", "g", "")).isEqualTo(Intensity.of("Sa(1.0 s)", "g", ""));
    assertThat(Intensity.of("sa(0.20)", "m/s^2", "").label()).isEqualTo("Sa(0.2 s) (m/s²)");
    assertThatThrownBy(() -> Intensity.PGA_G.factorTo(Intensity.PGV_CM_S, "here"))
        .hasMessageContainingAll("PGA", "PGV");
    assertThatThrownBy(() -> Intensity.of("pgv", "g", "here"))
        .hasMessageContaining("not of velocity");
  }
}
