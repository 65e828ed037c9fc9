package dev.fragilis.internal.model.family;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.Variable;
import dev.fragilis.internal.model.language.Priors;
import dev.fragilis.internal.model.language.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code priors:} of a family's file, with a default for each that is missing. */
final class FamilyPriors {
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<String> defaults = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private YamlNode resolved;

  FamilyPriors(YamlNode file, List<Unknown> unknowns) {
    resolved = file.find("priors").orElse(YamlNode.mapping());
    Set<String> keys = new LinkedHashSet<>();
    Map<String, Expr> inputs = new LinkedHashMap<>();
    for (Unknown unknown : unknowns) {
      keys.add(unknown.priorKey());
      keys.add(unknown.name());
      inputs.put(unknown.name(), Expr.input(inputs.size()));
    }
    resolved.allowKeys(keys);
    for (Unknown unknown : unknowns) {
      YamlNode written = priorOf(unknown);
      Law law = Priors.read(Source.of(written), unknown.name(), inputs, unknown.least());
      Variable variable = Variable.scalar(unknown.name(), Expr.input(parameters.size()));
      parameters.add(
          new Parameter(variable, law, unknown.floor(), unknown.guess(), unknown.spread()));
      statements.add(unknown.name() + " ~ " + bounded(written, law, unknown));
    }
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the priors with the defaults written out. */
  YamlNode resolved() {
    return resolved;
  }

  /** Returns the defaults taken, each as {@code name ~ prior}. */
  List<String> defaults() {
    return defaults;
  }

  /** Returns the priors in the model language. */
  List<String> statements() {
    return statements;
  }

  private YamlNode priorOf(Unknown unknown) {
    if (resolved.has(unknown.name())) {
      return resolved.get(unknown.name());
    }
    if (!resolved.has(unknown.priorKey())) {
      resolved = resolved.with(unknown.priorKey(), YamlNode.of(unknown.defaultPrior()));
      defaults.add(unknown.priorKey() + " ~ " + unknown.defaultPrior());
    }
    return resolved.get(unknown.priorKey());
  }

  /** Writes out the truncation that a family's bound implies. */
  private static String bounded(YamlNode written, Law law, Unknown unknown) {
    String text = written.text().strip();
    Law unbounded = law.distribution().of(law.arguments().toArray(Expr[]::new));
    boolean implied =
        unknown.least() == 0 && law.lower().is(0) && !unbounded.lowest().equals(law.lowest());
    if (!implied) {
      return text;
    }
    return text.endsWith("]") ? text.replaceFirst("T\\s*\\[[^,]*,", "T[0,") : text + " T[0, ]";
  }
}
