package dev.fragilis.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each row of a table came from: its file, and its row as a spreadsheet numbers it. */
final class Places {
  private final String[] sources;
  private final int[] numbers;

  private Places(String[] sources, int[] numbers) {
    this.sources = sources;
    this.numbers = numbers;
  }

  static Places of(String source, int[] numbers) {
    String[] sources = new String[numbers.length];
    Arrays.fill(sources, source);
    return new Places(sources, numbers);
  }

  int size() {
    return numbers.length;
  }

  /** Returns the file of the first row. */
  String source() {
    return sources.length == 0 ? "the table" : sources[0];
  }

  int number(int row) {
    return numbers[row];
  }

  String get(int row) {
    return sources[row] + ", row " + numbers[row];
  }

  Places select(int[] rows) {
    return new Places(
        Arrays.stream(rows).mapToObj(row -> sources[row]).toArray(String[]::new),
        Arrays.stream(rows).map(row -> numbers[row]).toArray());
  }

  Places concat(Places more) {
    return new Places(
        Stream.concat(Arrays.stream(sources), Arrays.stream(more.sources)).toArray(String[]::new),
        IntStream.concat(Arrays.stream(numbers), Arrays.stream(more.numbers)).toArray());
  }
}
