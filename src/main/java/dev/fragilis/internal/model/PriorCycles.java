package dev.fragilis.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Finds priors that rest on one another in a circle, and so define no distribution. */
public final class PriorCycles {
  private final Model model;
  private final List<Parameter> path = new ArrayList<>();
  private final BitSet onPath = new BitSet();
  private final BitSet cleared = new BitSet();

  private PriorCycles(Model model) {
    this.model = model;
  }

  /** Returns the parameters of one cycle, or none. */
  public static List<Parameter> find(Model model) {
    PriorCycles search = new PriorCycles(model);
    for (Parameter parameter : model.parameters()) {
      if (search.reachesCycle(parameter)) {
        return search.path;
      }
    }
    return List.of();
  }

  public static String describe(List<Parameter> cycle) {
    return cycle.stream()
        .map(Parameter::name)
        .collect(
            Collectors.joining(
                " rests on ",
                "The priors form a cycle: ",
                " rests on " + cycle.get(0).name() + "."));
  }

  private boolean reachesCycle(Parameter parameter) {
    if (onPath.get(parameter.offset())) {
      path.subList(0, path.indexOf(parameter)).clear();
      return true;
    }
    if (cleared.get(parameter.offset())) {
      return false;
    }
    path.add(parameter);
    onPath.set(parameter.offset());
    for (Parameter parent : model.parentsOf(parameter)) {
      if (reachesCycle(parent)) {
        return true;
      }
    }
    path.remove(path.size() - 1);
    onPath.clear(parameter.offset());
    cleared.set(parameter.offset());
    return false;
  }
}
