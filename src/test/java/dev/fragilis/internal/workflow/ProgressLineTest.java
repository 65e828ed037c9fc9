package dev.fragilis.internal.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.math.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void onlyLongWorkShowsABar() {
    var text = new StringWriter();
    var clock = new AtomicLong();
    try (Progress progress =
        new ProgressLine(new PrintWriter(text), "Sampling", 100, false, clock::get)) {
      progress.advance(10);
      assertThat(text.toString()).isEmpty();
      clock.set(3_000_000_000L);
      progress.advance(15);
      progress.advance(1);
    }
    assertThat(text.toString().strip())
        .isEqualTo("Sampling [######------------------] 25%, about 9 s left");
  }
}
