package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.risk.transition.Influence;
import java.util.List;

/** The pier and the bearing in one direction: their indicators, and how they are pulled. */
record Direction(String name, List<Indicator> indicators, List<Influence> influences) {
  double duration() {
    return indicators.stream()
        .mapToDouble(one -> (one.response().points() - 1) * one.response().step())
        .max()
        .orElseThrow();
  }

  int draws() {
    return indicators.stream().mapToInt(one -> one.uncertain().size()).reduce(1, Math::max);
  }
}
