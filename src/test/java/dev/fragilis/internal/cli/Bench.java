package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A folder in which to run commands. In a command, {@code @name} is a path in that folder. */
final class Bench {
  private final Path folder;

  Bench(Path folder) {
    this.folder = folder;
  }

  Bench write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command, checks its exit status, and returns what it said on one line. */
  String run(int status, String command) {
    String[] arguments =
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    assertThat(Main.run(writer, writer, arguments)).as(text::toString).isEqualTo(status);
    return text.toString().replaceAll("\\s+", " ");
  }

  /** Writes a model of a table, and fits it into a folder of the same name. */
  void fit(String name, String data, String model) {
    write(name + ".yaml", "data: " + data + "\n" + model);
    run(0, "fit @" + name + ".yaml --no-report --out @" + name);
  }

  Table table(String name) {
    return TableReader.read(folder.resolve(name));
  }

  /** Returns a number from the first row of a table whose first cell is {@code key}. */
  double cell(String name, String key, String column) {
    Table table = table(name);
    return table.column(column).number(table.columns().get(0).texts().indexOf(key));
  }
}
