package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void everyCommandHasHelpAndAVersionAndIsCompleted() {
    assertThat(run("completion")).isZero();
    String script = out.toString();
    for (String command : Commands.all().keySet()) {
      assertThat(run(command, "--help")).isZero();
      assertThat(run(command, "--version")).isZero();
      assertThat(out.toString()).contains("Usage: fragilis " + command);
      assertThat(script).contains("_picocli_fragilis_" + command);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rnu|Did you mean 'run'", "run|STUDY.yaml", "run a.yaml --sed 1|Did you mean '--seed'",
            "run a.yaml --seed x|--seed",
        "run a.yaml --threads 0|--threads", "run a.yaml b.yaml|too many",
            "run no-such.yaml|no such file", "diagnose a.csv --decimal x|point, comma"
      })
  void aSlipIsOneMessageAndStatusTwo(String line, String message) {
    assertThat(run(line.split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(message).hasLineCount(2);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void onlyOurOwnFaultsShowAStackTrace() {
    var writer = new PrintWriter(err, true);
    assertThat(
            Failures.report(
                new UncheckedIOException(new IOException("No space left on device")), writer))
        .isEqualTo(2);
    assertThat(Failures.report(new IllegalStateException(new OutOfMemoryError()), writer))
        .isEqualTo(2);
    assertThat(err.toString()).contains("No space left", "-Xmx").doesNotContain("\tat ");
    assertThat(Failures.report(new IllegalStateException(), writer)).isEqualTo(1);
    assertThat(err.toString()).contains("\tat ");
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
