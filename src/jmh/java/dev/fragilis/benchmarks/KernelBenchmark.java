package dev.fragilis.benchmarks;

import dev.fragilis.internal.math.BetaFunctions;
import dev.fragilis.internal.math.Kernels;
import dev.fragilis.internal.math.RandomStreams;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a row of each special function with its derivatives, over one block. */
@BenchmarkMode(Mode.AverageTime)
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.BLOCK)
public class KernelBenchmark {
  private static final int ROWS = Kernels.BLOCK;

  @Param({"plain", "vector"})
  public String path = "";

  private final UniformRandomProvider random = RandomStreams.of(1, "benchmark", 0);
  private final double[] real = random.doubles(ROWS, -5, 5).toArray();
  private final double[] shape = random.doubles(ROWS, 0.2, 3).toArray();
  private final double[] largerShape = random.doubles(ROWS, 1, 150).toArray();
  private final double[] bound = random.doubles(ROWS).map(any -> 0.05).toArray();
  private final double[] value = new double[ROWS];
  private final double[][] slopes = new double[3][ROWS];
  private Kernels kernels = Kernels.plain();
  private BetaFunctions beta = new BetaFunctions(kernels);

  @Setup
  public void choosePath() {
    kernels = path.equals("vector") ? Kernels.vectorised() : Kernels.plain();
    beta = new BetaFunctions(kernels);
  }

  @Benchmark
  public double[] exp() {
    kernels.exp(real, value, ROWS);
    return value;
  }

  @Benchmark
  public double[] log() {
    kernels.log(shape, value, ROWS);
    return value;
  }

  @Benchmark
  public double[] logPhi() {
    kernels.logPhi(real, value, slopes[0], ROWS);
    return value;
  }

  @Benchmark
  public double[] logGamma() {
    kernels.logGamma(largerShape, value, slopes[0], ROWS);
    return value;
  }

  @Benchmark
  public double[] logIncompleteBeta() {
    beta.logTail(bound, shape, largerShape, false, value, slopes, ROWS);
    return value;
  }
}
