package dev.fragilis;

/**
 * Input that cannot be used. The message names the place, the cause and the mend, and is fit to
 * show to the user as it stands. Nothing has been written when this is thrown.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Describes bad input.
   *
   * @param place the file with its line or row, or the flag: {@code tests.csv, row 4}
   * @param cause what is wrong, as a sentence
   * @param mend what to do about it, as a sentence
   */
  public InputException(String place, String cause, String mend) {
    super(place + ": " + cause + System.lineSeparator() + mend);
  }
}
