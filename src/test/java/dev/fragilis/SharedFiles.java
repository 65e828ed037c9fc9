package dev.fragilis;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data that may not ship with the project, and lies beside it where it is at hand. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Returns a path under {@code ../shared}, or skips the test where it is absent. */
  public static Path get(String relative) {
    Path path = Path.of("..", "shared").resolve(relative).toAbsolutePath().normalize();
    assumeTrue(Files.exists(path), "needs ../shared/" + relative + ", which does not ship here");
    return path;
  }
}
