package dev.fragilis.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.Metric;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StanCsvTest {
  private static final int NO_RSTAN = 9;

  @TempDir Path folder;

  @Test
  void numbersLevelsAndKeepsArraysTogether() {
    assertThat(
            StanNames.of(List.of("median[north]", "z[2]", "median", "median[south]", "z[1]", "橋")))
        .containsExactly(
            entry("median_2.1", "median[north]"),
            entry("median_2.2", "median[south]"),
            entry("z.1", "z[1]"),
            entry("z.2", "z[2]"),
            entry("median", "median"),
            entry("v", "橋"));
  }

  @Property(tries = 200, seed = "1")
  void everyVariableGetsALegalNameOfItsOwn(
      @ForAll @UniqueElements
          List<@Chars({'a', '_', '2', '[', ']', '.'}) @StringLength(min = 1, max = 4) String>
              variables) {
    assertThat(StanNames.of(variables).values()).containsExactlyInAnyOrderElementsOf(variables);
    assertThat(StanNames.of(variables).keySet())
        .allMatch(name -> name.matches("[A-Za-z]\\w*(\\.\\d+)?") && !name.endsWith("__"));
  }

  @Test
  void readsBackExactly() {
    Draws draws = export();
    ChainFiles read =
        ChainFiles.read(
            List.of(folder.resolve("chain-1.csv"), folder.resolve("chain-2.csv")),
            TableReader::read);
    assertThat(read.maxDepth()).isEqualTo(12);
    assertThat(read.draws().chains("b[2]")).isDeepEqualTo(draws.chains("b[south]"));
  }

  @Test
  void loadsInRstan() throws IOException, InterruptedException {
    Draws draws = export();
    String script =
        """
        if (!requireNamespace("rstan", quietly = TRUE)) quit(status = 9)
        fit <- rstan::read_stan_csv(c("chain-1.csv", "chain-2.csv"))
        writeLines(sprintf("%.17g", as.array(fit)[3, 2, "b[2]"]), "read.txt")
        """;
    Files.writeString(folder.resolve("read.R"), script);
    Process r;
    try {
      r =
          new ProcessBuilder("Rscript", "read.R")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(folder.resolve("log").toFile())
              .start();
    } catch (IOException e) {
      r = abort("R is not installed");
    }
    assumeTrue(r.waitFor() != NO_RSTAN, "rstan is not installed");
    assertThat(r.exitValue()).as(Files.readString(folder.resolve("log"))).isZero();
    assertThat(Double.parseDouble(Files.readString(folder.resolve("read.txt")).strip()))
        .isEqualTo(draws.chains("b[south]")[1][2]);
  }

  private Draws export() {
    Random random = new Random(1);
    Draws.Builder builder = Draws.builder(2, 10);
    Stream.of(
            "b[north]",
            "mu",
            "b[south]",
            Draws.LOG_DENSITY,
            Draws.ACCEPTANCE,
            Draws.STEP_SIZE,
            Draws.ENERGY)
        .forEach(name -> builder.add(name, random.doubles(20).toArray()));
    Stream.of(Draws.TREE_DEPTH, Draws.LEAPFROG_STEPS, Draws.DIVERGENT)
        .forEach(name -> builder.add(name, new double[20]));
    Draws draws = builder.build();
    Metric metric = new Metric(new double[] {1, 2, 3}, new double[0][], new double[0]);
    new StanCsv(
            draws,
            "my model",
            SamplerSettings.defaults().withMaxDepth(12),
            List.of(0.8, 0.9),
            List.of(metric, metric),
            0.1)
        .write(folder);
    return draws;
  }
}
