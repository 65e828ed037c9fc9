package dev.fragilis.internal.campaign;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Somewhere to run the pieces of a job. */
public interface Executor {
  /**
   * Runs some pieces, and returns once all have finished.
   *
   * @param finished hears each result with its piece's number, in any order and on any thread
   */
  <R extends Serializable> void run(Job<R> job, List<Integer> pieces, ObjIntConsumer<R> finished);
}
