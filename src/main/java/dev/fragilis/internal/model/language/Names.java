package dev.fragilis.internal.model.language;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.model.Levels;
import dev.fragilis.internal.model.language.Syntax.Name;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What each name of a model means: a parameter, a named value, a column or a constant. */
final class Names {
  /**
   * A parameter or a named value.
   *
   * @param grouping the index column of its levels; null for one without an index
   */
  record Entry(Name name, @Nullable String grouping) {}

  private final Source source;
  private final DataScope data;
  private final Translator translator;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Integer> offsets = new HashMap<>();
  private final Map<String, Syntax> definitions = new HashMap<>();
  private final Map<String, Expr> values = new HashMap<>();
  private final List<String> beingDefined = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private int dimension;

  Names(Source source, DataScope data) {
    this.source = source;
    this.data = data;
    this.translator = new Translator(source, this::resolve);
  }

  Translator translator() {
    return translator;
  }

  void define(Name name, Syntax value) {
    if (data.has(name.text())) {
      throw source.refuse(
          name.span(),
          Spelling.quote(name.text()) + " is a column of the data, and cannot be given a value.",
          "Choose another name. Headers match regardless of case.");
    }
    add(name);
    definitions.put(name.text(), value);
  }

  /** Declares a parameter, and returns its input. */
  Expr declare(Name name) {
    String grouping = add(name).grouping;
    int offset = dimension;
    offsets.put(name.text(), offset);
    dimension += grouping == null ? 1 : data.levels(grouping).firstRows().length;
    if (dimension > 2 * Levels.MOST) {
      throw source.refuse(
          name.span(),
          "The model has more than " + 2 * Levels.MOST + " parameters.",
          "Use fewer or larger groups.");
    }
    return grouping == null ? Expr.input(offset) : Expr.input(offset, grouping);
  }

  boolean isDefined(String name) {
    return definitions.containsKey(name);
  }

  Syntax definition(String name) {
    return Objects.requireNonNull(definitions.get(name));
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  Entry entry(String name) {
    return Objects.requireNonNull(entries.get(name));
  }

  /** Returns the expression that a name was given with =. */
  Expr value(Name name) {
    Expr known = values.get(name.text());
    if (known != null) {
      return known;
    }
    if (beingDefined.contains(name.text())) {
      List<String> cycle =
          beingDefined.subList(beingDefined.indexOf(name.text()), beingDefined.size());
      throw source.refuse(
          name.span(),
          "This is a cycle: " + String.join(" needs ", cycle) + " needs " + name.text() + ".",
          "Define one of them without the others.");
    }
    beingDefined.add(name.text());
    Expr value = translator.expression(definition(name.text()));
    beingDefined.remove(name.text());
    values.put(name.text(), value);
    return value;
  }

  void refuseSecondDefinition(Name name) {
    Entry earlier = entries.get(name.text());
    if (earlier != null) {
      int one = source.line(earlier.name.span().start());
      throw source.refuse(
          name.span(),
          Spelling.quote(name.text()) + " is also defined on line " + one + ".",
          "Give each name one statement, with either ~ or =.");
    }
  }

  private Entry add(Name name) {
    refuseSecondDefinition(name);
    if (name.text().endsWith("__") || name.text().startsWith(".") || name.text().contains("[")) {
      throw source.refuse(
          name.span(),
          "Names of this form are kept for the columns of draws.csv.",
          "Choose one that holds no [, does not start with a point, and does not end in __.");
    }
    Entry entry = new Entry(name, name.indices().isEmpty() ? null : data.grouping(columnsOf(name)));
    entries.put(name.text(), entry);
    return entry;
  }

  private Expr resolve(Name name) {
    Entry entry = entries.get(name.text());
    if (entry == null) {
      return columnOrConstant(name);
    }
    used.add(name.text());
    if (name.indices().size() != entry.name.indices().size()) {
      throw source.refuse(
          name.span(),
          Spelling.quote(name.text())
              + (entry.grouping == null
                  ? " has no index."
                  : " has a value for each level, and needs its index."),
          "Write " + written(entry.name) + ".");
    }
    Integer offset = offsets.get(name.text());
    if (offset == null) {
      if (entry.grouping != null && !data.grouping(columnsOf(name)).equals(entry.grouping)) {
        throw source.refuse(
            name.span(),
            "A named value keeps the index that it was defined with.",
            "Write " + written(entry.name) + ".");
      }
      return value(name);
    }
    return entry.grouping == null ? Expr.input(offset) : element(name, offset, entry.grouping);
  }

  private Expr element(Name name, int offset, String grouping) {
    if (!name.indices().stream().allMatch(Syntax.Literal.class::isInstance)) {
      return Expr.input(offset, data.index(grouping, columnsOf(name), name.text()));
    }
    String label =
        name.indices().stream()
            .map(index -> ((Syntax.Literal) index).text())
            .collect(Collectors.joining(","));
    Levels levels = data.levels(grouping);
    return Expr.input(
        offset
            + levels
                .find(Spelling.narrow(label))
                .orElseThrow(
                    () ->
                        source.refuse(
                            name.span(),
                            Spelling.quote(label) + " is not a level of " + name.text() + ".",
                            Spelling.suggest(label, levels.labels()))));
  }

  private Expr columnOrConstant(Name name) {
    Expr constant = Vocabulary.CONSTANTS.get(name.text());
    if (data.has(name.text()) || constant != null) {
      if (!name.indices().isEmpty()) {
        throw source.refuse(
            name.span(),
            Spelling.quote(name.text()) + " takes no index.",
            "Write it alone: a statement that names a column holds for each row.");
      }
      return constant == null || data.has(name.text()) ? data.numbers(name.text()) : constant;
    }
    List<String> known = new ArrayList<>(entries.keySet());
    known.addAll(data.table().headers());
    throw source.refuse(
        name.span(),
        Spelling.quote(name.text()) + " is not a column, a parameter or a named value.",
        Spelling.nearest(name.text(), known)
            .map(near -> "Did you mean " + Spelling.quote(near) + "?")
            .orElse(
                "If it is a parameter, give it a prior, such as "
                    + name.text()
                    + " ~ normal(0, 1)."
                    + columnsHint()));
  }

  private List<Column> columnsOf(Name name) {
    List<Column> columns = new ArrayList<>();
    for (Syntax index : name.indices()) {
      if (!(index instanceof Name column
          && column.indices().isEmpty()
          && data.has(column.text()))) {
        String word = written(index);
        throw source.refuse(
            index.span(),
            "This index is not a column of the data.",
            Spelling.nearest(word, data.table().headers())
                .map(near -> "Did you mean " + Spelling.quote(near) + "?")
                .orElse(
                    "Index by a grouping column. One level of a parameter is written in quotes, as in z[\"north\"]."
                        + columnsHint()));
      }
      columns.add(data.table().column(column.text()));
    }
    return columns;
  }

  String columnsHint() {
    List<String> headers = data.table().headers();
    return headers.isEmpty() ? "" : " The columns are: " + Spelling.list(headers) + ".";
  }

  String written(Syntax syntax) {
    return source.text().substring(syntax.span().start(), syntax.span().end());
  }
}
