package dev.fragilis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command run in this JVM, with what it printed. */
public record Invocation(int status, String out, String err) {
  /** Runs a command; paths and numbers stand for their text. */
  public static Invocation of(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Invocation succeeding(Object... words) {
    Invocation done = of(words);
    assertThat(done.status).as("%s%s", done.out, done.err).isZero();
    return done;
  }

  /** Runs a command that must be refused as bad input, and returns the message. */
  public static String refusal(Object... words) {
    Invocation done = of(words);
    assertThat(done.status).as("%s%s", done.out, done.err).isEqualTo(2);
    assertThat(done.err).doesNotContain("\tat ");
    return done.err;
  }
}
