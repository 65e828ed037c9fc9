package dev.fragilis.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Property(seed = "1")
  void everyDoubleReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Decimals.parse(Decimals.exact(value)))
        .isEqualTo(Double.valueOf(Double.isFinite(value) ? value + 0.0 : Double.NaN));
  }

  /** Java 17 prints the first two with spare digits, and later versions do not. */
  @ParameterizedTest
  @ValueSource(strings = {"2e23", "1e23", "150", "0.1", "2.5e-7", "-0.001"})
  void theShortestTextIsWritten(String text) {
    assertThat(Decimals.exact(Double.parseDouble(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5,1.50,1.5",
    "9.996,10.0,9.996",
    "12345.6,12346,12346",
    "0.00012345,0.000123,0.0001235",
    "1e-10,1.00e-10,1e-10",
    "100,100,100"
  })
  void roundingKeepsTheFigures(double value, String three, String brief) {
    assertThat(Decimals.significant(value, 3)).isEqualTo(three);
    assertThat(Decimals.brief(value)).isEqualTo(brief);
  }

  @ParameterizedTest
  @ValueSource(strings = {"17d", "1f", "0x1p3", "NaN", "1e", ".", "-", "", "1e999", "1.2.3"})
  void javaLiteralsAreNoNumbers(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }
}
