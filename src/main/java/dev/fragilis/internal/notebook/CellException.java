package dev.fragilis.internal.notebook;

import dev.fragilis.InputException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A cell that did not compile or did not finish, with a message fit to show under it. */
final class CellException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final int MOST_FRAMES = 8;

  CellException(String message) {
    super(message);
  }

  /** Words what a cell threw: bad input by its message alone, all else with the nearest frames. */
  static CellException thrown(Throwable cause) {
    if (cause instanceof InputException) {
      return new CellException(String.valueOf(cause.getMessage()));
    }
    return new CellException(
        cause
            + Arrays.stream(cause.getStackTrace())
                .takeWhile(frame -> !frame.getMethodName().equals("do_it$"))
                .limit(MOST_FRAMES)
                .map(frame -> "\n    at " + frame)
                .collect(Collectors.joining()));
  }
}
