package dev.fragilis;

import dev.fragilis.internal.posterior.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import smile.data.DataFrame;
import smile.data.vector.BaseVector;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;

/** Hands draws to Smile. It is the one class of the API that names a Smile type. */
public final class SmileAdapter {
  private SmileAdapter() {}

  /** Returns a row for each draw, with the columns of {@code draws.csv}. */
  public static DataFrame toDataFrame(Posterior posterior) {
    Draws draws = posterior.draws;
    int length = draws.drawsPerChain();
    List<BaseVector<?, ?, ?>> columns = new ArrayList<>();
    columns.add(
        IntVector.of(
            ".chain", IntStream.range(0, draws.size()).map(draw -> draw / length + 1).toArray()));
    columns.add(
        IntVector.of(
            ".iteration",
            IntStream.range(0, draws.size()).map(draw -> draw % length + 1).toArray()));
    columns.add(IntVector.of(".draw", IntStream.rangeClosed(1, draws.size()).toArray()));
    for (String name : draws.names()) {
      columns.add(DoubleVector.of(name, draws.column(name).clone()));
    }
    return DataFrame.of(columns.toArray(new BaseVector<?, ?, ?>[0]));
  }
}
