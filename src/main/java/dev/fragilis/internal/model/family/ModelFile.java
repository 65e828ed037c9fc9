package dev.fragilis.internal.model.family;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Counts;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.language.ModelCompiler;
import dev.fragilis.internal.model.language.Source;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model file, of a family or in the language, ready to be joined with data. */
public final class ModelFile {
  private static final List<String> FAMILY_KEYS = List.of("family", "data", "columns", "priors");
  private static final List<String> DECLARED_KEYS = List.of("model", "data", "columns", "priors");

  private final YamlNode file;
  private final String familyName;
  private final @Nullable Family family;

  private ModelFile(YamlNode file, String familyName, @Nullable Family family) {
    this.file = file;
    this.familyName = familyName;
    this.family = family;
  }

  /** Checks a file's keys, and takes in its prior file if it names one. */
  public static ModelFile of(YamlNode file) {
    if (file.has("study")) {
      throw file.get("study")
          .refuse("This is a study, not a model.", "Use: fragilis run " + file.sourceName());
    }
    Map<String, Family> families = Families.all();
    if (!file.has("family")) {
      if (!file.has("model")) {
        Set<String> anyKey = new LinkedHashSet<>(DECLARED_KEYS);
        anyKey.addAll(FAMILY_KEYS);
        families.values().forEach(family -> anyKey.addAll(family.keys()));
        file.allowKeys(anyKey);
        throw file.refuse(
            "The file has neither 'family' nor 'model'.",
            "Choose a family ("
                + Spelling.list(families.keySet())
                + "), or write the model under 'model: |'.");
      }
      return new ModelFile(file.allowKeys(DECLARED_KEYS), Setup.DECLARED, null).withPriorsRead();
    }
    String name = file.get("family").choice(families.keySet());
    Family family = Objects.requireNonNull(families.get(name));
    file.allowKeys(Stream.concat(FAMILY_KEYS.stream(), family.keys().stream()).toList());
    return new ModelFile(file, name, family).withPriorsRead();
  }

  private ModelFile withPriorsRead() {
    return file.find("priors")
        .filter(YamlNode::isText)
        .map(path -> withPriors(path.path()))
        .orElse(this);
  }

  /** Returns the file with the priors of a prior file in place of its own. */
  public ModelFile withPriors(Path priorFile) {
    YamlNode priors = YamlNode.read(priorFile);
    return with(
        "priors",
        priors.find("priors").filter(YamlNode::isMapping).orElse(priors).without("source"));
  }

  /** Returns the file with a key added or replaced. */
  public ModelFile with(String key, YamlNode value) {
    YamlNode changed = file.with(key, value);
    if (family == null
        ? !DECLARED_KEYS.contains(key)
        : !family.keys().contains(key) && !FAMILY_KEYS.contains(key)) {
      throw new InputException(
          file.sourceName(), "'" + key + "' does not apply to this model.", "Leave it out.");
    }
    return new ModelFile(changed, familyName, family);
  }

  public YamlNode node() {
    return file;
  }

  /** Joins the file with the table that it names. */
  public Setup setUp() {
    return setUp(
        family == null && !file.has("data")
            ? Table.builder(file.sourceName()).build()
            : file.get("data").table());
  }

  /** Joins the file with a table, whatever its own {@code data:} says. */
  public Setup setUp(Table data) {
    Roles given = Roles.of(data, file.columns(roles()));
    Optional<Column> counts =
        given.find(Counts.ROLE).filter(column -> family != null || repeatsRows());
    Table counted = counts.map(column -> Counts.expand(data, column)).orElse(data);
    if (counted.rowCount() == 0 && (family != null || !data.headers().isEmpty())) {
      throw new InputException(
          data.source(),
          data.rowCount() == 0 ? "The table has no rows of data." : "Every row has a count of 0.",
          "Give at least one observation.");
    }
    if (family == null) {
      ModelCompiler.Result result = ModelCompiler.compile(source(), counted);
      List<String> notes = new ArrayList<>(result.remarks().notes());
      counts.ifPresent(
          column ->
              notes.add(
                  "The column "
                      + Spelling.quote(column.header())
                      + " repeats rows, which makes "
                      + counted.rowCount()
                      + " in all."));
      return new Setup(
          familyName,
          file.without("data"),
          data,
          result.model(),
          Optional.empty(),
          Optional.empty(),
          new Remarks(List.of(), notes, result.remarks().warnings()),
          Optional.empty(),
          () -> source().text().strip());
    }
    Definition definition =
        new Definition(file.without("data"), Roles.of(counted, file.columns(roles())));
    given.nearMisses(roles()).forEach(definition::warn);
    family.define(definition);
    return definition.finish(familyName, data);
  }

  /**
   * Returns fitted rows followed by more. An optional column that only one of them has is filled in
   * with what its absence means; a column that the model reads must be in both.
   *
   * @param observed whether the new rows have outcomes, or are inputs at which to predict
   */
  public Table join(Table fitted, Table more, boolean observed) {
    Map<String, String> headers = file.columns(roles());
    Roles old = Roles.of(fitted, headers);
    Map<String, String> implied =
        new HashMap<>(family == null && !repeatsRows() ? Map.of() : Map.of(Counts.ROLE, "1"));
    Map<String, String> forced = new HashMap<>();
    if (family != null) {
      implied.putAll(family.impliedCells(file, old));
      forced.putAll(observed ? Map.of() : family.placeholders(file, old));
    }
    if (!observed && implied.containsKey(Counts.ROLE)) {
      forced.put(Counts.ROLE, "1");
    }
    Table before = inModelUnits(fitted, headers);
    Table after = inModelUnits(more, headers);
    for (String role : roles()) {
      String header = headers.getOrDefault(role, role);
      boolean given = more.find(header).isPresent();
      String cell = forced.containsKey(role) ? forced.get(role) : given ? null : implied.get(role);
      if (old.has(role) && cell != null) {
        after = after.with(header, row -> cell);
      } else if (old.has(role) && !given && family != null) {
        throw new InputException(
            more.source(),
            "There is no column "
                + Spelling.quote(header)
                + ", which the run's model reads. The headers are: "
                + Spelling.list(more.headers())
                + ".",
            "Add the column, or give it that header.");
      } else if (given
          && fitted.find(header).isEmpty()
          && family != null
          && !forced.containsKey(role)) {
        String meaning = implied.get(role);
        if (meaning == null) {
          throw new InputException(
              more.source(),
              "The column "
                  + Spelling.quote(header)
                  + " would change the model, which was fitted without it.",
              "Rename or remove the column. To use it, fit all the data afresh with that column filled in.");
        }
        before = before.with(header, row -> meaning);
      } else if (given
          && fitted.find(header).isEmpty()
          && role.equals(Counts.ROLE)
          && implied.containsKey(role)) {
        before = before.with(header, row -> "1");
      }
    }
    if (family == null && observed) {
      requireNamedColumns(fitted, more);
    }
    return before.concat(after);
  }

  /** Returns warnings of columns in new data whose headers are a slip away from a role's. */
  public List<String> nearMisses(Table more) {
    Map<String, String> headers = new HashMap<>(file.columns(roles()));
    headers.values().removeIf(header -> more.find(header).isEmpty());
    return family == null ? List.of() : Roles.of(more, headers).nearMisses(roles());
  }

  /** Each table may state its own unit of intensity, which would be lost in joining them. */
  private Table inModelUnits(Table table, Map<String, String> headers) {
    String unit = file.find("intensity").map(node -> node.intensity().unit()).orElse("");
    Table converted = table;
    for (String role : List.of(Inputs.IM, "capacity")) {
      converted = converted.inUnit(headers.getOrDefault(role, role), unit);
    }
    return converted;
  }

  private void requireNamedColumns(Table fitted, Table more) {
    for (String header : fitted.headers()) {
      if (more.find(header).isEmpty() && ModelCompiler.mentions(source(), header)) {
        more.column(header);
      }
    }
  }

  private List<String> roles() {
    return Stream.concat(
            family == null ? Stream.empty() : family.roles().stream(), Stream.of(Counts.ROLE))
        .toList();
  }

  /** In a declared model, a column headed count is data if the model names it. */
  private boolean repeatsRows() {
    return file.has("columns") || !ModelCompiler.mentions(source(), Counts.ROLE);
  }

  private Source source() {
    Source written = Source.of(file.get("model"));
    return file.find("priors")
        .map(
            priors ->
                new Source(
                    written.name(), written.firstLine(), ModelCompiler.withPriors(written, priors)))
        .orElse(written);
  }
}
