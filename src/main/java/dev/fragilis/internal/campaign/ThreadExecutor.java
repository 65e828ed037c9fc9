package dev.fragilis.internal.campaign;

import dev.fragilis.internal.math.Parallel;
import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Runs pieces on threads of this process. */
public record ThreadExecutor(int threads) implements Executor {
  @Override
  public <R extends Serializable> void run(
      Job<R> job, List<Integer> pieces, ObjIntConsumer<R> finished) {
    Parallel.map(
        pieces.size(),
        threads,
        index -> {
          int piece = pieces.get(index);
          finished.accept(job.run(piece), piece);
          return piece;
        });
  }
}
