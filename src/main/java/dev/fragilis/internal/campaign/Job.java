package dev.fragilis.internal.campaign;

import java.io.Serializable;

/**
 * Work in numbered pieces. A job holds all its inputs, reads no file, and names its random streams
 * by piece, so a piece gives the same result wherever and however often it runs.
 *
 * @param <R> the result of one piece, made of this project's classes, lists, strings and numbers
 */
public interface Job<R extends Serializable> extends Serializable {
  /** Returns the number of pieces. */
  int pieces();

  /** Computes one piece. Several threads may call this at once. */
  R run(int piece);
}
