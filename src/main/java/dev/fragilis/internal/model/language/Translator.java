package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distribution;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Domain;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.model.language.Syntax.Call;
import dev.fragilis.internal.model.language.Syntax.LawSyntax;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Turns syntax into expressions and laws, leaving the meaning of names to its caller. */
final class Translator {
  /** Limits on an expression with its named values written out, which bound time and stack. */
  static final int MOST_DEPTH = 400;

  static final int MOST_OPERATIONS = 10_000;

  private record Extent(int depth, int operations) {}

  private final Source source;
  private final Function<Syntax.Name, Expr> names;
  private final IdentityHashMap<Expr, Extent> extents = new IdentityHashMap<>();
  private int depth;

  Translator(Source source, Function<Syntax.Name, Expr> names) {
    this.source = source;
    this.names = names;
  }

  Expr expression(Syntax syntax) {
    if (++depth > MOST_DEPTH) {
      throw tooLarge(syntax);
    }
    Expr expr;
    if (syntax instanceof Syntax.Name name) {
      expr = names.apply(name);
    } else if (syntax instanceof Call call) {
      expr = function(call);
    } else if (syntax instanceof Syntax.Literal literal && literal.isNumber()) {
      expr = Expr.of(Decimals.parse(literal.text()));
    } else {
      throw source.refuse(
          syntax.span(),
          "A label in quotes can only be an index.",
          "Quote a header with backticks, as in `peak load`.");
    }
    depth--;
    if (expr instanceof Expr.Constant constant && Double.isNaN(constant.value)) {
      throw source.refuse(
          syntax.span(),
          "This has no value.",
          "Check for a log or root of a negative number, or 0 / 0.");
    }
    return expr;
  }

  private Expr function(Call call) {
    Vocabulary.Word word = Vocabulary.find(call.function());
    if (word == null) {
      throw unknownFunction(call);
    }
    requireArguments(call, word.arguments());
    List<Expr> arguments = new ArrayList<>();
    int deepest = 0;
    int operations = 1;
    for (Syntax argument : call.arguments()) {
      Expr expr = expression(argument);
      Extent extent = extents.getOrDefault(expr, new Extent(0, 0));
      deepest = Math.max(deepest, extent.depth);
      operations += extent.operations;
      arguments.add(expr);
    }
    if (deepest >= MOST_DEPTH || operations > MOST_OPERATIONS) {
      throw tooLarge(call);
    }
    Expr result = word.meaning().apply(arguments);
    extents.putIfAbsent(result, new Extent(deepest + 1, operations));
    return result;
  }

  Law law(LawSyntax syntax) {
    Call call = syntax.call();
    Distribution distribution =
        Distributions.named(call.function()).orElseThrow(() -> unknownDistribution(call));
    requireArguments(
        call, distribution.arguments().stream().map(Distribution.Argument::name).toList());
    List<Expr> arguments = new ArrayList<>();
    for (Distribution.Argument argument : distribution.arguments()) {
      Syntax written = call.arguments().get(arguments.size());
      Expr value = expression(written);
      String subject = "The " + argument.name() + " of " + distribution.name();
      if (value instanceof Expr.Constant constant && !argument.domain().holds(constant.value)) {
        throw source.refuse(
            written.span(),
            subject + " must be " + argument.domain().description() + ".",
            "It is written " + distribution.signature() + ".");
      }
      if (argument.domain() == Domain.COUNT && value.usesInput()) {
        throw source.refuse(
            written.span(),
            subject + " cannot depend on a parameter.",
            "Give a number or a column. It is written " + distribution.signature() + ".");
      }
      arguments.add(value);
    }
    Law law =
        new Law(
            distribution,
            arguments,
            syntax.lower() == null ? Expr.MINUS_INFINITY : expression(syntax.lower()),
            syntax.upper() == null ? Expr.INFINITY : expression(syntax.upper()));
    requireRoom(law, syntax.span(), "");
    return law;
  }

  /** Refuses a law whose range is empty. */
  void requireRoom(Law law, Span span, String remark) {
    boolean empty =
        law.lowest().is(Double.POSITIVE_INFINITY)
            || law.highest().is(Double.NEGATIVE_INFINITY)
            || (law.lowest() instanceof Expr.Constant low
                && law.highest() instanceof Expr.Constant high
                && low.value >= high.value);
    if (empty) {
      throw source.refuse(
          span,
          "This leaves no range of values" + remark + ".",
          "Give a lower end that is below the upper end, and within the distribution's own range.");
    }
  }

  /** Refuses a law of whole numbers as the prior of a parameter. */
  void requireContinuous(Law law, LawSyntax syntax, String name, String mend) {
    if (law.distribution().isDiscrete()) {
      throw source.refuse(
          syntax.call().nameSpan(),
          Spelling.quote(name)
              + " is a parameter, and a parameter cannot be a whole number, as "
              + law.distribution().name()
              + " makes it.",
          mend);
    }
  }

  private void requireArguments(Call call, List<String> wanted) {
    if (call.arguments().size() != wanted.size()) {
      throw source.refuse(
          call.span(),
          call.function()
              + " takes "
              + Spelling.count(wanted.size(), "argument")
              + ", not "
              + call.arguments().size()
              + ".",
          "Write " + call.function() + "(" + String.join(", ", wanted) + ").");
    }
  }

  private InputException unknownFunction(Call call) {
    String name = call.function();
    String mend =
        name.equals("between")
            ? "between(lo, hi) can only stand left of ~."
            : Distributions.named(name).isPresent()
                ? name + " is a distribution, and follows ~ instead of =."
                : name.equals("ln")
                    ? "The natural logarithm is log."
                    : Spelling.suggest(name, Vocabulary.functionNames());
    return source.refuse(
        call.nameSpan(), "There is no function " + Spelling.quote(name) + ".", mend);
  }

  private InputException unknownDistribution(Call call) {
    List<String> known = Distributions.ALL.stream().map(Distribution::name).toList();
    String mend =
        Spelling.nearest(call.function(), known)
            .flatMap(Distributions::named)
            .map(near -> "Did you mean " + near.signature() + "?")
            .orElse("Use one of: " + Spelling.list(known) + ".");
    return source.refuse(
        call.nameSpan(), "There is no distribution " + Spelling.quote(call.function()) + ".", mend);
  }

  private InputException tooLarge(Syntax syntax) {
    return source.refuse(
        syntax.span(),
        "With its named values written out, this has more than "
            + MOST_OPERATIONS
            + " operations, or a chain of more than "
            + MOST_DEPTH
            + ".",
        "Simplify it, or compute part of it as a column of the data.");
  }
}
