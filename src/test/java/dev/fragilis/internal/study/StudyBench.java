package dev.fragilis.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.cli.Main;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs studies through the command line in a folder that holds the example's faults and soils. */
public final class StudyBench {
  private final Path folder;
  private StringWriter said = new StringWriter();

  public StudyBench(Path folder) {
    this.folder = folder;
    for (String name : List.of("faults.yaml", "stiff.yaml", "soft.yaml")) {
      write(name, example(name));
    }
  }

  /** Returns a file of the damage-rank example. */
  public static String example(String name) {
    try {
      return Files.readString(Path.of("models/pier-damage-rank", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a study with no report into the folder {@code name}, and returns the exit status. */
  public int run(String name, String study, String... flags) {
    String[] common = {
      "run", write(name + ".yaml", study).toString(), "--out", path(name).toString(), "--no-report"
    };
    return command(Stream.concat(Stream.of(common), Stream.of(flags)).toArray(String[]::new));
  }

  public int command(String... words) {
    said = new StringWriter();
    return Main.run(new PrintWriter(said), new PrintWriter(said), words);
  }

  /** Runs a study that must succeed. */
  public void pass(String name, String study, String... flags) {
    int status = run(name, study, flags);
    assertThat(status).as(said()).isZero();
  }

  /** Runs a study that must be refused in these words, with nothing written. */
  public void refuse(String study, String words) {
    int status = run("refused", study);
    assertThat(status).as(said()).isEqualTo(2);
    assertThat(said()).contains(words);
    assertThat(path("refused")).doesNotExist();
  }

  public String said() {
    return said.toString();
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Reads the rows of a table that have these values: a header, its value, and so on. */
  public Table table(String name, String... where) {
    Table table = TableReader.read(path(name));
    return table.filter(
        row ->
            IntStream.range(0, where.length / 2)
                .allMatch(i -> table.column(where[2 * i]).text(row).equals(where[2 * i + 1])));
  }
}
