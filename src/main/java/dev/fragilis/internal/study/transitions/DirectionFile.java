package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.risk.transition.Influence;
import dev.fragilis.internal.risk.transition.ResponseEnsemble;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code along} or {@code across}, and simulates the responses that are not given. */
final class DirectionFile {
  private static final List<String> COMPONENTS = List.of("pier", "bearing");
  private static final List<String> SHARED_KEYS =
      List.of(
          "stiffness",
          "yield_force",
          "hardening",
          "damping",
          "thresholds",
          "histories",
          "interaction",
          "coefficients");

  private final Inputs inputs;
  private final Responses responses;
  private final double window;

  DirectionFile(Inputs inputs, Responses responses, double window) {
    this.inputs = inputs;
    this.responses = responses;
    this.window = window;
  }

  Direction read(String name, YamlNode node) {
    node.allowKeys("deck_mass", "pier", "bearing");
    List<Indicator> indicators = new ArrayList<>();
    for (String component : COMPONENTS) {
      YamlNode own = node.get(component);
      boolean pier = component.equals("pier");
      own.allowKeys(
          Stream.concat(SHARED_KEYS.stream(), pier ? Stream.of("mass", "height") : Stream.empty())
              .toList());
      YamlNode thresholds =
          own.get("thresholds").allowKeys("displacement", pier ? "moment" : "reaction");
      if (thresholds.entries().isEmpty()) {
        throw thresholds.refuse(
            "There is no indicator.",
            "Give three thresholds, as in 'displacement: [30 mm, 60 mm, 120 mm]'.");
      }
      own.find("histories").ifPresent(given -> given.allowKeys(thresholds.entries().keySet()));
      thresholds
          .entries()
          .forEach(
              (indicator, values) -> indicators.add(indicator(node, component, indicator, values)));
    }
    return new Direction(name, indicators, influences(node, indicators));
  }

  private Indicator indicator(
      YamlNode direction, String component, String name, YamlNode thresholds) {
    Dimension dimension =
        name.equals("displacement")
            ? Dimension.LENGTH
            : name.equals("moment") ? Dimension.MOMENT : Dimension.FORCE;
    List<Double> fixed = thresholds.isList() ? fixed(thresholds, dimension) : List.of();
    List<DamageStates> uncertain =
        thresholds.isList() ? List.of() : uncertain(thresholds, name, dimension);
    Optional<YamlNode> given =
        direction.get(component).find("histories").flatMap(node -> node.find(name));
    ResponseEnsemble response =
        given.isPresent()
            ? Responses.given(given.get(), dimension, window)
            : responses.simulated(direction, component, name, window);
    return new Indicator(component, name, response, fixed, uncertain);
  }

  private static List<Double> fixed(YamlNode node, Dimension dimension) {
    List<Double> values = node.list().stream().map(item -> item.quantity(dimension)).toList();
    if (values.size() != DamageChain.MOVES
        || !(0 < values.get(0)
            && values.get(0) <= values.get(1)
            && values.get(1) <= values.get(2))) {
      throw node.refuse(
          "These are not three positive thresholds in rising order.",
          "Give those at which the states C, B and A begin.");
    }
    return values;
  }

  private List<DamageStates> uncertain(YamlNode node, String name, Dimension dimension) {
    Fragility fragility = inputs.fragility(node);
    if (!fragility.intensity().measure().equals(name)
        || dimension.factor(fragility.intensity().unit()).isEmpty()) {
      throw node.refuse(
          "This fragility is in " + fragility.intensity().label() + ", not in the " + name + ".",
          "Give one with 'intensity: {measure: "
              + name
              + ", unit: "
              + dimension.si()
              + "}', or another unit of "
              + dimension.noun()
              + ".");
    }
    if (fragility.states().size() != DamageChain.MOVES) {
      throw node.refuse(
          "This fragility has " + Spelling.count(fragility.states().size(), "curve") + ".",
          "Give one with three, for the states C, B and A.");
    }
    return fragility.draws();
  }

  /** A component is pulled in all its indicators, by the other component's first. */
  private static List<Influence> influences(YamlNode direction, List<Indicator> indicators) {
    List<Influence> influences = new ArrayList<>();
    for (int i = 0; i < indicators.size(); i++) {
      int target = i;
      String component = indicators.get(i).component();
      int other =
          IntStream.range(0, indicators.size())
              .filter(j -> !indicators.get(j).component().equals(component))
              .findFirst()
              .orElseThrow();
      YamlNode own = direction.get(component);
      own.find("interaction")
          .ifPresent(
              node -> {
                node.allowKeys("coefficients", "once");
                int state =
                    node.find("once")
                        .map(once -> DamageChain.STATES.indexOf(once.choice(DamageChain.STATES)))
                        .orElse(0);
                influences.add(
                    new Influence(target, coefficients(node.get("coefficients")), other, state));
              });
      own.find("coefficients")
          .ifPresent(node -> influences.add(new Influence(target, coefficients(node), target, 0)));
    }
    return influences;
  }

  private static List<Double> coefficients(YamlNode node) {
    List<Double> values = node.list().stream().map(item -> item.between(-1, 1)).toList();
    if (values.size() != DamageChain.MOVES) {
      throw node.refuse(
          "There are " + values.size() + " coefficients.",
          "Give three: for D to C, C to B, and B to A.");
    }
    return values;
  }
}
