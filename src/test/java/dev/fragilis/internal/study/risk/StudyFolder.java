package dev.fragilis.internal.study.risk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.Invocation;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder in which a test writes input files and runs the product, as a user would. */
public final class StudyFolder {
  private final Path folder;
  private String said = "";
  private Path out;
  private int runs;

  public StudyFolder(Path folder) {
    this.folder = folder;
    out = folder;
  }

  public StudyFolder write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Runs a command into a fresh output folder, and returns its exit status. */
  public int status(Object... words) {
    out = folder.resolve("out" + ++runs);
    Invocation done =
        Invocation.of(Stream.concat(Stream.of(words), Stream.of("--out", out)).toArray());
    said = (done.err() + done.out()).replaceAll("\\s+", " ");
    return done.status();
  }

  /** Runs a study with its report, and returns the page. */
  public String page(Path study) throws IOException {
    return Files.readString(succeed("run", study).resolve("report.html"));
  }

  /** Runs a command that must succeed, and returns its output folder. */
  public Path succeed(Object... words) {
    int status = status(words);
    assertThat(status).as(said).isZero();
    return out;
  }

  /** Runs a study that must succeed, with no report. */
  public Path study(String yaml, Object... flags) {
    write("study.yaml", yaml);
    return succeed(
        Stream.concat(Stream.of("run", path("study.yaml"), "--no-report"), Stream.of(flags))
            .toArray());
  }

  /** Runs a study that must be refused with nothing written, and returns the message. */
  public String refusal(String yaml) {
    write("study.yaml", yaml);
    int status = status("run", path("study.yaml"), "--no-report");
    assertThat(status).as(said).isEqualTo(2);
    assertThat(out).doesNotExist();
    return said;
  }

  /** Returns what the latest command printed, with each run of white space as one space. */
  public String said() {
    return said;
  }

  /** Returns a column of a table of the latest output, in the rows with these headers and cells. */
  public double[] numbers(String file, String column, String... where) {
    Table table = TableReader.read(out.resolve(file));
    return table
        .filter(
            row ->
                IntStream.range(0, where.length / 2)
                    .allMatch(i -> table.column(where[2 * i]).text(row).equals(where[2 * i + 1])))
        .column(column)
        .numbers();
  }

  /** Returns the one number of {@link #numbers}. */
  public double number(String file, String column, String... where) {
    double[] found = numbers(file, column, where);
    assertThat(found).hasSize(1);
    return found[0];
  }
}
