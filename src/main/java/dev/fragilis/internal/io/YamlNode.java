package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.table.CellText;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Choices;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.units.Quantity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable piece of a YAML file that knows its place. It is text, a list or a mapping, and is
 * given a type by whoever asks; a value of the wrong kind is refused with its line and key.
 */
public final class YamlNode {
  private final Origin origin;
  private final @Nullable String text;
  private final @Nullable List<YamlNode> items;
  private final @Nullable Map<String, YamlNode> entries;

  /** Where a node stands. {@code firstLine} is later than {@code line} in a block of text. */
  record Origin(YamlSource source, String key, int line, int firstLine) {}

  YamlNode(
      Origin origin,
      @Nullable String text,
      @Nullable List<YamlNode> items,
      @Nullable Map<String, YamlNode> entries) {
    this.origin = origin;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  /** Reads a file. What the reader of its tables leaves out is told to {@code notes}. */
  public static YamlNode read(Path file, Consumer<String> notes) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    var source = new YamlSource(file.toString(), folder, notes);
    return YamlParser.parse(TextFile.read(source.remember(file), YamlParser.MOST_BYTES), source);
  }

  /** Reads a file, leaving the notes of its tables to the caller. */
  public static YamlNode read(Path file) {
    return read(file, note -> {});
  }

  /** Reads text that has a name for messages, and whose paths are relative to a folder. */
  public static YamlNode parse(String yaml, String name, Path folder) {
    return YamlParser.parse(yaml, new YamlSource(name, folder, note -> {}));
  }

  /** Returns text as a node. */
  public static YamlNode of(String text) {
    return new YamlNode(nowhere(), text, null, null);
  }

  /** Returns a number as a node. */
  public static YamlNode of(double number) {
    return of(Decimals.exact(number));
  }

  /** Returns a list of numbers as a node. */
  public static YamlNode of(double[] numbers) {
    return of(Arrays.stream(numbers).mapToObj(YamlNode::of).toList());
  }

  /** Returns a list as a node. */
  public static YamlNode of(List<YamlNode> items) {
    return new YamlNode(nowhere(), null, List.copyOf(items), null);
  }

  /** Returns an empty mapping, to be filled by {@link #with}. */
  public static YamlNode mapping() {
    return new YamlNode(nowhere(), null, null, Map.of());
  }

  /** Returns this mapping with a key added or replaced. */
  public YamlNode with(String key, YamlNode value) {
    Map<String, YamlNode> changed = new LinkedHashMap<>(entries());
    changed.put(key, value);
    return new YamlNode(origin, null, null, changed);
  }

  /** Returns this mapping without some keys. */
  public YamlNode without(String... keys) {
    Map<String, YamlNode> changed = new LinkedHashMap<>(entries());
    Arrays.stream(keys).forEach(changed::remove);
    return new YamlNode(origin, null, null, changed);
  }

  /** Returns YAML that reads back as this node. */
  public String toYaml() {
    return YamlPrinter.print(this);
  }

  /** Returns the name of the file, for messages. */
  public String sourceName() {
    return origin.source().name();
  }

  /** Returns the file, line and key: {@code model.yaml, line 5, priors.mu}. */
  public String place() {
    return sourceName()
        + (origin.line() > 0 ? ", line " + origin.line() : "")
        + (origin.key().isEmpty() ? "" : ", " + origin.key());
  }

  /**
   * Returns the line, from 1, on which the text starts: in a {@code |} block, the one after the
   * bar.
   */
  public int firstLine() {
    return origin.firstLine();
  }

  /** Describes what is wrong with this node. */
  public InputException refuse(String cause, String mend) {
    return new InputException(place(), cause, mend);
  }

  public boolean isText() {
    return text != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMapping() {
    return entries != null;
  }

  public boolean isNumber() {
    return text != null && Double.isFinite(CellText.number(text));
  }

  /** Returns the entries of a mapping, in the order of the file. */
  public Map<String, YamlNode> entries() {
    if (entries == null && !isEmpty()) {
      throw expected("a mapping", "Write key: value, with a space after the colon.");
    }
    return entries == null ? Map.of() : Collections.unmodifiableMap(entries);
  }

  /** Refuses any other key, suggesting the nearest of these. Returns this mapping. */
  public YamlNode allowKeys(String... known) {
    return allowKeys(List.of(known));
  }

  /** Refuses any other key, suggesting the nearest of these. Returns this mapping. */
  public YamlNode allowKeys(Collection<String> known) {
    for (Map.Entry<String, YamlNode> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!known.contains(key)) {
        String mend =
            key.contains(":") ? "Put a space after the colon." : Spelling.suggest(key, known);
        throw entry
            .getValue()
            .refuse("The key " + Spelling.quote(key) + " is not known here.", mend);
      }
    }
    return this;
  }

  public boolean has(String key) {
    return entries().containsKey(key);
  }

  /** Returns the value of an optional key. */
  public Optional<YamlNode> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  /** Returns the value of a key that must be there. */
  public YamlNode get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                refuse(
                    "The key '" + key + "' is missing.",
                    Spelling.nearest(key, entries().keySet())
                        .map(
                            near ->
                                "Add it, or check the spelling of " + Spelling.quote(near) + ".")
                        .orElse("Add it.")));
  }

  /** Returns the items of a list. A single value stands for a list of one. */
  public List<YamlNode> list() {
    if (isEmpty()) {
      throw expected("a list", "Write it as [a, b, c].");
    }
    return items == null ? List.of(this) : items;
  }

  /** Returns the text of a single value, as written. */
  public String text() {
    if (text == null) {
      throw expected("a single value", "Give one, in quotes if it holds brackets or a colon.");
    }
    return text;
  }

  /** Returns the texts of a list. */
  public List<String> texts() {
    return list().stream().map(YamlNode::text).toList();
  }

  /** Returns which of the choices is written, regardless of case. */
  public String choice(String... choices) {
    return choice(List.of(choices));
  }

  /** Returns which of the choices is written, regardless of case. */
  public String choice(Collection<String> choices) {
    return Choices.pick(text(), choices, place());
  }

  /** Returns yes or no. */
  public boolean flag() {
    return CellText.flag(text()).orElseThrow(() -> expected("true or false", "Write one of them."));
  }

  /** Returns a finite number. {@code 2%} is 0.02. */
  public double number() {
    return finite(CellText.number(text()));
  }

  /** Returns the number under an optional key. */
  public double number(String key, double fallback) {
    return find(key).map(YamlNode::number).orElse(fallback);
  }

  /** Returns a number that is in percent: {@code 150} and {@code 150%} are both 150. */
  public double percent() {
    return finite(CellText.percent(text()));
  }

  /** Returns a number above zero. */
  public double positive() {
    if (number() <= 0) {
      throw expected("a number above 0", "Check its value.");
    }
    return number();
  }

  /** Returns a number within bounds, which are included. */
  public double between(double least, double most) {
    if (number() < least || number() > most) {
      throw expected(
          "a number from " + Decimals.exact(least) + " to " + Decimals.exact(most),
          "Check its value and unit.");
    }
    return number();
  }

  /** Returns a whole number within bounds, which are included. */
  public int integer(int least, int most) {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      throw expected("a whole number from " + least + " to " + most, "Give one in that range.");
    }
    return (int) value;
  }

  /** Returns the numbers of a list, or of a range {@code {from, to, step}}. */
  public double[] numbers() {
    return isMapping() ? YamlValues.range(this) : YamlValues.numbers(list());
  }

  /** Returns a quantity such as {@code 107 mm}, in SI units. */
  public double quantity(Dimension dimension) {
    return Quantity.parse(text(), dimension, place());
  }

  /** Reads {@code {measure, unit}}, beside which the caller may allow more keys. */
  public Intensity intensity(String... moreKeys) {
    allowKeys(Stream.concat(Stream.of("measure", "unit"), Stream.of(moreKeys)).toList());
    return Intensity.of(
        get("measure").text(), find("unit").map(YamlNode::text).orElse(""), place());
  }

  /** Reads {@code columns:} of this mapping, from role to header; empty where there is none. */
  public Map<String, String> columns(Collection<String> roles) {
    Map<String, String> headers = new LinkedHashMap<>();
    find("columns")
        .ifPresent(
            node ->
                node.allowKeys(roles)
                    .entries()
                    .forEach((role, header) -> headers.put(role, header.text())));
    return headers;
  }

  /** Returns a path, which is written relative to the YAML file. */
  public Path path() {
    Path path = YamlPaths.resolve(this, origin.source().folder());
    if (origin.source().is(path)) {
      throw refuse("The file refers to itself.", "Give the path of another file.");
    }
    return origin.source().remember(path);
  }

  /**
   * Returns the files of a path, a pattern with {@code *}, or a list of those; each pattern's by
   * name.
   */
  public List<Path> files() {
    return list().stream()
        .flatMap(item -> YamlPaths.expand(item, item.origin.source().folder()).stream())
        .distinct()
        .map(origin.source()::remember)
        .toList();
  }

  /**
   * Reads the table at a path, or at {@code {file, sheet, ...}} with any more keys of the caller's.
   */
  public Table table(String... moreKeys) {
    if (isMapping()) {
      allowKeys(
          Stream.of(List.of("file"), TableOptions.KEYS, List.of(moreKeys))
              .flatMap(List::stream)
              .toList());
    }
    Table table = TableReader.read(tableFile(), tableOptions());
    table.notes().forEach(origin.source()::note);
    return table;
  }

  /** Returns the file that {@link #table} reads. */
  public Path tableFile() {
    return (isMapping() ? get("file") : this).path();
  }

  /** Returns the options with which {@link #table} reads. */
  public TableOptions tableOptions() {
    return isMapping() ? YamlValues.tableOptions(this) : TableOptions.DETECT;
  }

  /** Returns the YAML file and every path that has been taken from it so far. */
  public List<Path> inputs() {
    return origin.source().inputs();
  }

  /** Tells whether nothing follows the key. */
  boolean isEmpty() {
    return text == null && items == null && entries == null;
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw expected(
          "a number",
          "Write it with a decimal point and no separators, such as 1250.5; and a list as [1, 2].");
    }
    return value;
  }

  private InputException expected(String wanted, String mend) {
    String found =
        text != null
            ? Spelling.quote(text)
            : isList() ? "a list" : isMapping() ? "a mapping" : "nothing";
    return refuse("Expected " + wanted + ", but found " + found + ".", mend);
  }

  private static Origin nowhere() {
    return new Origin(YamlSource.inMemory(), "", 0, 1);
  }
}
