package dev.fragilis.internal.io.record;

import dev.fragilis.InputException;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of an accelerogram file, and the checks that all formats share. Lines count from 0. */
final class RecordText {
  static final int MOST_POINTS = 2_000_000;

  /** A header is looked for in this many lines, each cut to this many characters. */
  static final int HEADER_LINES = 200;

  private static final String DAMAGED =
      "The file may be cut short or edited: get it again from its source.";
  private static final int HEADER_WIDTH = 300;
  private static final double SHORTEST_STEP = 1e-5;
  private static final double LONGEST_STEP = 1;
  private static final double LARGEST_ACCELERATION = 1e9;

  private final Path file;
  private final String text;
  private final int[] starts;

  RecordText(Path file, String text) {
    this.file = file;
    // DOS programs end a file with Ctrl-Z.
    this.text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    int[] found = new int[1024];
    int count = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (count + 1 == found.length) {
        if (count > 4 * MOST_POINTS) {
          throw tooLong();
        }
        found = Arrays.copyOf(found, 2 * found.length);
      }
      found[count++] = at + 1;
    }
    found[count] = this.text.length() + 1;
    starts = Arrays.copyOf(found, count + 1);
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  int lineCount() {
    return starts.length - 1;
  }

  /** Returns the start of a line, which is all that a header needs. */
  String line(int line) {
    return text.substring(
        starts[line], Math.min(starts[line + 1] - 1, starts[line] + HEADER_WIDTH));
  }

  /** Returns the lines before one that are not blank, stripped. */
  List<String> linesBefore(int end) {
    return IntStream.range(0, end)
        .mapToObj(line -> line(line).strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Returns the first line from one on in which a pattern is found, or else -1. */
  int find(Pattern pattern, int from, int lines) {
    for (int line = from; line < lineCount() && line - from < lines; line++) {
      if (pattern.matcher(line(line)).find()) {
        return line;
      }
    }
    return -1;
  }

  /** Returns the first line of the header in which a pattern is found, or else -1. */
  int find(Pattern pattern) {
    return find(pattern, 0, HEADER_LINES);
  }

  /** Returns what follows a label at the start of a header line, and any colon or equals sign. */
  Optional<Field> field(String label) {
    for (int line = 0; line < Math.min(lineCount(), HEADER_LINES); line++) {
      String content = line(line).strip();
      if (content.regionMatches(true, 0, label, 0, label.length())) {
        String rest = content.substring(label.length()).strip();
        boolean marked = rest.startsWith(":") || rest.startsWith("=");
        return Optional.of(new Field(line, marked ? rest.substring(1).strip() : rest));
      }
    }
    return Optional.empty();
  }

  /** The value on a line of the header. */
  record Field(int line, String value) {}

  Field require(String label) {
    return field(label).orElseThrow(() -> damaged("The header has no line '" + label + "'."));
  }

  /** Returns a header's value, or an empty text. */
  String optional(String label) {
    return field(label).map(Field::value).orElse("");
  }

  double positive(int line, String value) {
    double number = Decimals.parse(value.strip());
    if (!(number > 0)) {
      throw damaged(line, Spelling.quote(value) + " is not a positive number.");
    }
    return number;
  }

  double positive(Field field) {
    return positive(field.line(), field.value());
  }

  /** Returns the size in m/s2 of a unit that the file states. */
  double unit(int line, String unit) {
    return Dimension.ACCELERATION
        .factor(unit)
        .orElseThrow(
            () ->
                refuse(
                    line,
                    Spelling.quote(unit) + " is not a known unit of acceleration.",
                    "Give a file of accelerations in g, gal or m/s2."));
  }

  /** Refuses a line that says that the series is of velocity or displacement. */
  void requireAcceleration(int line) {
    String words = line(line).toLowerCase(Locale.ROOT);
    for (String other : List.of("velocity", "displacement", "spectr")) {
      if ((words.contains(other) && !words.contains("acc")) || words.contains("response spectr")) {
        String held = words.contains("spectr") ? "a spectrum" : other;
        throw refuse(
            line,
            "The file holds " + held + ", not an acceleration history.",
            "Give the acceleration file of this record.");
      }
    }
  }

  /** Adds a line's numbers, which spaces, commas, semicolons or their own signs part. */
  void scan(int line, NumberScanner numbers) {
    scan(line, starts[line], starts[line + 1] - 1, numbers);
  }

  /** Returns the numbers of the lines from one up to another. */
  double[] numbers(int from, int to) {
    var numbers = new NumberScanner();
    for (int line = from; line < to; line++) {
      scan(line, numbers);
    }
    return numbers.toArray();
  }

  /** Returns the numbers of lines whose fields have a fixed width, and so may touch. */
  double[] fixedNumbers(int from, int to, int width) {
    var numbers = new NumberScanner();
    for (int line = from; line < to; line++) {
      int end = starts[line + 1] - 1;
      for (int at = starts[line]; at < end; at += width) {
        scan(line, at, Math.min(end, at + width), numbers);
      }
    }
    return numbers.toArray();
  }

  void requireCount(int line, double stated, int found) {
    if (stated != found) {
      throw damaged(
          line,
          "The header promises "
              + Decimals.exact(stated)
              + " points, but the file holds "
              + found
              + ".");
    }
  }

  /** Returns the motion of some values in a unit of so many m/s2. */
  Accelerogram motion(double step, double[] values, double unit) {
    if (values.length < 2) {
      throw damaged(
          "The file holds " + Spelling.count(values.length, "point") + ", too few for a record.");
    }
    if (values.length > MOST_POINTS) {
      throw tooLong();
    }
    if (!(step >= SHORTEST_STEP && step <= LONGEST_STEP)) {
      throw refuse(
          "A time step of " + Decimals.brief(step) + " s is outside the limits of 0.00001 to 1 s.",
          "Check that times are in seconds.");
    }
    if (!(Intensities.peak(values) * unit <= LARGEST_ACCELERATION)) {
      throw damaged("An acceleration is above the limit of 1e9 m/s2.");
    }
    return Accelerogram.of(step, values).scaled(unit);
  }

  InputException refuse(String cause, String mend) {
    return new InputException(file.toString(), cause, mend);
  }

  InputException refuse(int line, String cause, String mend) {
    return new InputException(file + ", line " + (line + 1), cause, mend);
  }

  InputException damaged(String cause) {
    return refuse(cause, DAMAGED);
  }

  InputException damaged(int line, String cause) {
    return refuse(line, cause, DAMAGED);
  }

  private void scan(int line, int from, int to, NumberScanner numbers) {
    int stuck = numbers.scan(text, from, to);
    if (stuck >= 0) {
      String word =
          text.substring(stuck, Math.min(to, stuck + HEADER_WIDTH)).split("[ \t,;]", 2)[0];
      throw refuse(
          line,
          Spelling.quote(word) + " is not a number.",
          "Correct it, or check that the file is an accelerogram.");
    }
    if (numbers.count() > 3 * MOST_POINTS) {
      throw tooLong();
    }
  }

  private InputException tooLong() {
    return refuse(
        "The record is longer than the limit of " + MOST_POINTS + " points.",
        "Cut it to the strong shaking.");
  }
}
