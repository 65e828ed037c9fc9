package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.report.Plots;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the tools that judge models and priors have in common. */
final class Workbench {
  private Workbench() {}

  /** Claims the output folder, does the work, and publishes what it found. */
  static Outcome publish(
      String name, List<Path> inputs, RunRecord record, Context context, Supplier<Briefing> work) {
    if (context.report()) {
      Plots.warmUp();
    }
    try (OutputFolder output = context.openOutput(name)) {
      inputs.forEach(output::protect);
      Briefing briefing = work.get();
      inputs.forEach(record::hash);
      return briefing.publish(context, output, record);
    }
  }

  /** Gives inputs short names, or their paths where two would share one. */
  static List<String> names(List<Path> inputs, Function<Path, String> shortName) {
    Set<Path> seen = new HashSet<>();
    for (Path input : inputs) {
      if (!seen.add(input.toAbsolutePath().normalize())) {
        throw new InputException(input.toString(), "This is named twice.", "Name each once.");
      }
    }
    List<String> names = inputs.stream().map(shortName).toList();
    return inputs.stream()
        .map(
            input ->
                Collections.frequency(names, shortName.apply(input)) > 1
                    ? input.toString()
                    : shortName.apply(input))
        .toList();
  }
}
