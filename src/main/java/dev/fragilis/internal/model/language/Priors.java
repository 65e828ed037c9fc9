package dev.fragilis.internal.model.language;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Map;

/** Reads one distribution on its own, as the priors of a family are written. */
public final class Priors {
  private Priors() {}

  /**
   * Reads a continuous distribution whose arguments are numbers, such as {@code normal(351, 48.9)}.
   */
  public static Law read(Source source) {
    return read(source, "This value", Map.of(), Double.NEGATIVE_INFINITY);
  }

  /**
   * Reads a parameter's prior.
   *
   * @param others the parameters that it may name, which makes it conditional on them
   * @param least the parameter's own lower bound, to which the prior is truncated
   */
  public static Law read(Source source, String name, Map<String, Expr> others, double least) {
    Syntax.LawSyntax syntax = Parser.law(source);
    Translator translator = new Translator(source, used -> resolve(source, used, others));
    Law law = translator.law(syntax).within(Expr.of(least), Expr.INFINITY);
    translator.requireContinuous(law, syntax, name, "Choose a continuous distribution.");
    translator.requireRoom(
        law, syntax.span(), ", since " + name + " is above " + Decimals.brief(least));
    return law;
  }

  private static Expr resolve(Source source, Syntax.Name used, Map<String, Expr> others) {
    String name = used.text();
    if (!used.indices().isEmpty()) {
      Syntax index = used.indices().get(0);
      name +=
          "["
              + (index instanceof Syntax.Literal literal
                  ? literal.text()
                  : source.text().substring(index.span().start(), index.span().end()))
              + "]";
    }
    Expr known = others.containsKey(name) ? others.get(name) : Vocabulary.CONSTANTS.get(name);
    if (known == null) {
      throw source.refuse(
          used.span(),
          Spelling.quote(name) + " is neither a number nor another parameter.",
          others.isEmpty() ? "Write a number." : Spelling.suggest(name, others.keySet()));
    }
    return known;
  }
}
