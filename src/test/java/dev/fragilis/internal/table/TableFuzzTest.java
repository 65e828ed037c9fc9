package dev.fragilis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded mutations: a file is read or refused, and a table that is written comes back the same. */
class TableFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "", ",", ";", "\t", "\n", "\r", "\"", " ", "  ", "#", "%", ".", "-", "0", "1,234", "1,5",
          "1.5", "e9", "Total", "Note:", "sep=", "=1+1", "'", "+x", "@a", "１", "橋", "(g)", "|",
          "NA", "---", "strain", "inf");
  private static final String SAMPLE =
      "Tests\nid,strain (%),ok\n,%,\nG7,131.5,yes\nG1,\"1,730\",no\nG2,179,1\n\nNote: none\n";

  @TempDir Path folder;

  @Test
  void aMutatedFileIsReadOrRefused() throws IOException {
    var random = new SplittableRandom(1);
    Path file = folder.resolve("t.csv");
    int read = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Files.write(file, mutated(random));
      try {
        Table table = TableReader.read(file);
        assertThat(table.columns()).allMatch(column -> column.size() == table.rowCount());
        table.column("strain").percents();
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("t.csv");
      }
    }
    assertThat(read).isBetween(100, 1900);
  }

  @Test
  void anyTableReadsBackAsItWasWritten() {
    var random = new SplittableRandom(2);
    Path file = folder.resolve("t.csv");
    for (int trial = 0; trial < 700; trial++) {
      Table.Builder builder = Table.builder("t");
      int rows = random.nextInt(5);
      for (int column = random.nextInt(3); column >= 0; column--) {
        builder.texts(
            (piece(random) + "c" + column).strip().replace('\r', '\n'),
            IntStream.range(0, rows)
                .mapToObj(row -> (piece(random) + piece(random)).replace('\r', '\n'))
                .toList());
      }
      Table table = builder.build();
      table.write(file);
      Table read = TableReader.read(file);
      assertThat(read.headers()).isEqualTo(table.headers());
      assertThat(read.columns().stream().map(Column::texts).toList())
          .isEqualTo(table.columns().stream().map(Column::texts).toList());
    }
  }

  private static byte[] mutated(SplittableRandom random) {
    var text =
        new StringBuilder(
            SAMPLE.replace(",", List.of(",", ";", "\t", "  ").get(random.nextInt(4))));
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), piece(random));
    }
    byte[] bytes =
        text.toString()
            .getBytes(
                Charset.forName(
                    List.of("UTF-8", "UTF-16", "windows-31j", "EUC-JP").get(random.nextInt(4))));
    if (random.nextInt(4) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static String piece(SplittableRandom random) {
    return PIECES.get(random.nextInt(PIECES.size()));
  }
}
