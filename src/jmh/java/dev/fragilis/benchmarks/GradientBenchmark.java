package dev.fragilis.benchmarks;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Microseconds for one gradient of a fragility posterior with 10,000 rows. */
@BenchmarkMode(Mode.AverageTime)
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class GradientBenchmark {
  private static final int ROWS = 10_000;

  private final Sum posterior = fragility();
  private final LogDensity interpolated = posterior.newDensity();
  private final LogDensity rowByRow = posterior.rowByRow().newDensity();
  private final double[] point = {Math.log(0.9), Math.log(0.45)};
  private final double[] gradient = new double[2];

  @Benchmark
  public double interpolated() {
    return interpolated.evaluate(point, gradient);
  }

  @Benchmark
  public double rowByRow() {
    return rowByRow.evaluate(point, gradient);
  }

  private static Sum fragility() {
    UniformRandomProvider random = RandomStreams.of(1, "benchmark", 0);
    double[] im = random.doubles(ROWS, -2.5, 1.5).map(Math::exp).toArray();
    double[] failed =
        Arrays.stream(im)
            .map(x -> random.nextDouble() < Normal.cdf(Math.log(x / 0.9) / 0.45) ? 1 : 0)
            .toArray();
    Table table = Table.builder("simulated").numbers("im", im).numbers("failed", failed).build();
    ModelFile file = ModelFile.of(YamlNode.parse("family: fragility", "model", Path.of("")));
    return new FreeSpace(file.setUp(table).model()).posterior();
  }
}
