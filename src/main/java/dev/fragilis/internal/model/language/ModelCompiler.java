package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Levels;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.PriorCycles;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Variable;
import dev.fragilis.internal.model.language.Syntax.Name;
import dev.fragilis.internal.model.language.Syntax.Sampling;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the text of a model and its table into a {@link Model}. */
public final class ModelCompiler {
  /** A model, with what the user must be told of it. */
  public record Result(Model model, Remarks remarks) {}

  private record Declared(Name name, Expr input, Sampling statement) {}

  private final Source source;
  private final DataScope data;
  private final Names names;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private ModelCompiler(Source source, Table table) {
    this.source = source;
    this.data = new DataScope(table);
    this.names = new Names(source, data);
  }

  /** Compiles a model; its table has no columns if it has no data. */
  public static Result compile(Source source, Table table) {
    return new ModelCompiler(source, table).compile(Parser.program(source));
  }

  /** Returns a model's text with other priors in the statements of some parameters. */
  public static String withPriors(Source source, YamlNode priors) {
    Map<String, Span> laws = new LinkedHashMap<>();
    for (Sampling statement : Parser.program(source).samplings()) {
      if (statement.left() instanceof Name name) {
        laws.put(name.text(), statement.law().span());
      }
    }
    priors.allowKeys(laws.keySet());
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Map.Entry<String, Span> law : laws.entrySet()) {
      if (priors.has(law.getKey())) {
        Source prior = Source.of(priors.get(law.getKey()));
        Span written = Parser.law(prior).span();
        text.append(source.text(), copied, law.getValue().start());
        text.append(prior.text(), written.start(), written.end());
        copied = law.getValue().end();
      }
    }
    return text.append(source.text().substring(copied)).toString();
  }

  /** Returns whether a model's text holds a name, in any case. */
  public static boolean mentions(Source source, String name) {
    return Lexer.tokens(source).stream()
        .anyMatch(
            token ->
                token.kind() == Lexer.Kind.NAME
                    && Spelling.fold(token.text()).equals(Spelling.fold(name)));
  }

  private Result compile(Syntax.Program program) {
    program.namings().forEach(naming -> names.define(naming.name(), naming.value()));
    List<Declared> declared = new ArrayList<>();
    List<Sampling> observed = new ArrayList<>();
    for (Sampling statement : program.samplings()) {
      if (statement.left() instanceof Name name
          && !data.has(name.text())
          && !names.isDefined(name.text())) {
        declared.add(new Declared(name, names.declare(name), statement));
      } else {
        observed.add(statement);
      }
    }
    // Everything is translated before any rows are picked, since translation adds columns.
    List<Law> priors =
        declared.stream().map(d -> names.translator().law(d.statement.law())).toList();
    List<ObservedStatement> statements = observed.stream().map(this::observed).toList();
    program.namings().forEach(naming -> names.value(naming.name()));
    checkUse(declared, statements.isEmpty());

    List<Parameter> parameters = new ArrayList<>();
    for (int k = 0; k < declared.size(); k++) {
      parameters.add(parameter(declared.get(k), priors.get(k)));
    }
    List<Variable> derived = new ArrayList<>();
    for (Syntax.Naming naming : program.namings()) {
      Expr value = names.value(naming.name());
      if (!value.variesByRow() || !naming.name().indices().isEmpty()) {
        derived.add(variable(naming.name(), value, List.of(value)));
      }
    }
    List<Observation> observations =
        statements.stream().map(s -> s.read(data, notes::add)).toList();
    Model model = new Model(parameters, derived, observations, data.table());
    checkPriors(model, declared, statements);
    return new Result(model, new Remarks(List.of(), notes, warnings));
  }

  private ObservedStatement observed(Sampling statement) {
    Syntax left = statement.left();
    List<Syntax> written = List.of(left);
    if (left instanceof Syntax.Call call && call.function().equals("between")) {
      written = call.arguments();
      if (written.size() != 2) {
        throw source.refuse(
            left.span(),
            "between takes 2 arguments, not " + written.size() + ".",
            "Write between(lo, hi), with inf or -inf for an open end.");
      }
    }
    List<Expr> ends = written.stream().map(names.translator()::expression).toList();
    if (ends.stream().anyMatch(Expr::usesInput) || ends.stream().noneMatch(Expr::variesByRow)) {
      if (left instanceof Name name) {
        names.refuseSecondDefinition(name);
      }
      throw source.refuse(
          left.span(),
          "Left of ~ stands a new parameter's name, or an expression of columns alone.",
          "Move parameters to the right of ~, and put observed numbers in the data.");
    }
    Law law = names.translator().law(statement.law());
    if (!law.distribution().isProper()) {
      throw source.refuse(
          statement.law().span(),
          "Data cannot follow flat().",
          "Give the distribution of " + names.written(left) + ".");
    }
    return new ObservedStatement(nameOf(left), source.place(left.span().start()), ends, law);
  }

  /** Writes what is observed in one form, so that two models of the same thing can be told so. */
  private String nameOf(Syntax syntax) {
    if (syntax instanceof Name name) {
      return names.isDefined(name.text())
          ? nameOf(names.definition(name.text()))
          : data.table().find(name.text()).map(Column::header).orElse(name.text());
    }
    if (!(syntax instanceof Syntax.Call call)) {
      return names.written(syntax);
    }
    if (Character.isLetter(call.function().charAt(0))) {
      return call.arguments().stream()
          .map(this::nameOf)
          .collect(Collectors.joining(", ", call.function() + "(", ")"));
    }
    List<String> operands =
        call.arguments().stream()
            .map(a -> nameOf(a))
            .map(text -> text.matches(".* [-+*/^] .*") ? "(" + text + ")" : text)
            .toList();
    return operands.size() == 1
        ? "-" + operands.get(0)
        : String.join(" " + call.function() + " ", operands);
  }

  private Parameter parameter(Declared declared, Law prior) {
    Name name = declared.name;
    String asColumn =
        Spelling.nearest(name.text(), data.table().headers())
            .map(near -> "Did you mean the column " + Spelling.quote(near) + "?")
            .orElse("");
    if (name.indices().isEmpty() && prior.parts().stream().anyMatch(Expr::variesByRow)) {
      throw source.refuse(
          name.span(),
          Spelling.quote(name.text())
              + " is not a column, but its distribution differs from row to row.",
          asColumn.isEmpty()
              ? "For a value in each row or group, index it by a column, as in "
                  + name.text()
                  + "[id]."
                  + names.columnsHint()
              : asColumn);
    }
    names
        .translator()
        .requireContinuous(
            prior,
            declared.statement.law(),
            name.text(),
            asColumn.isEmpty()
                ? "Choose a continuous distribution." + names.columnsHint()
                : asColumn);
    Variable variable = variable(name, declared.input, prior.parts());
    if (variable.isIndexed()) {
      BitSet all = new BitSet();
      all.set(0, data.table().rowCount());
      new DataChecks(data, prior, source.place(name.span().start()), all).requireArguments();
    }
    return Parameter.of(variable, prior);
  }

  private Variable variable(Name name, Expr value, List<Expr> ingredients) {
    String grouping = names.entry(name.text()).grouping();
    if (grouping == null) {
      return Variable.scalar(name.text(), value);
    }
    Optional<String> varying = data.varyingWithin(grouping, ingredients);
    if (varying.isPresent()) {
      throw source.refuse(
          name.span(),
          names.written(name)
              + " has one value for each level, but within a level "
              + varying.get()
              + ".",
          "Correct the data, add that column to the index, or name the value without an index.");
    }
    Levels levels = data.levels(grouping);
    return new Variable(
        name.text(), levels.labels(), value, data.rows().select(levels.firstRows()));
  }

  /** A misspelt column must not pass as a parameter. */
  private void checkUse(List<Declared> declared, boolean observesNothing) {
    if (declared.isEmpty()) {
      throw new InputException(
          source.place(0),
          "The model has no parameter.",
          "Give one a prior, as in mu ~ normal(0, 1). A name that is a column is data.");
    }
    List<Name> unused =
        declared.stream().map(Declared::name).filter(name -> !names.isUsed(name.text())).toList();
    for (Name name : unused) {
      Optional<String> near = Spelling.nearest(name.text(), data.unusedHeaders());
      if (near.isPresent()) {
        throw source.refuse(
            name.span(),
            Spelling.quote(name.text()) + " is not a column, and as a parameter nothing uses it.",
            "Did you mean the column " + Spelling.quote(near.get()) + "?");
      }
    }
    if (observesNothing && !data.table().headers().isEmpty()) {
      Name suspect =
          unused.isEmpty() ? declared.get(declared.size() - 1).name : unused.get(unused.size() - 1);
      throw source.refuse(
          suspect.span(),
          "Data are given, but none is observed: "
              + Spelling.quote(suspect.text())
              + " is not a column.",
          "Put a column left of ~." + names.columnsHint());
    }
    for (Name name : unused) {
      warnings.add(
          source.place(name.span().start())
              + ": nothing uses the parameter "
              + Spelling.quote(name.text())
              + ", so the data say nothing of it directly.");
    }
  }

  private void checkPriors(
      Model model, List<Declared> declared, List<ObservedStatement> statements) {
    List<Parameter> cycle = PriorCycles.find(model);
    if (!cycle.isEmpty()) {
      throw source.refuse(
          declared.get(model.parameters().indexOf(cycle.get(0))).name.span(),
          PriorCycles.describe(cycle),
          "Give one of them a prior that does not involve the others.");
    }
    List<Expr> informative = new ArrayList<>();
    statements.forEach(statement -> informative.addAll(statement.law().parts()));
    List<Parameter> order = model.parametersInPriorOrder();
    Set<Expr> reached = Expr.partsOf(informative);
    for (int k = order.size() - 1; k >= 0; k--) {
      Parameter parameter = order.get(k);
      if (reached.stream()
          .anyMatch(part -> part instanceof Expr.Input input && parameter.holds(input.offset))) {
        reached.addAll(Expr.partsOf(parameter.ingredients()));
      } else if (!parameter.hasProperPrior()) {
        throw source.refuse(
            declared.get(model.parameters().indexOf(parameter)).statement.law().span(),
            "The posterior is improper: "
                + Spelling.quote(parameter.name())
                + " has a flat prior, and no data bear on it.",
            "Give it a proper prior, or use it in the distribution of something observed.");
      }
    }
  }
}
