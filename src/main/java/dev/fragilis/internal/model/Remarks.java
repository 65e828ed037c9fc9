package dev.fragilis.internal.model;

import java.util.List;

/**
 * What was noticed while a model was set up, as sentences for the user.
 *
 * @param defaultPriors the priors that the user did not give
 * @param notes other defaults that were taken, and rows that were left out
 * @param warnings what may be a mistake
 */
public record Remarks(List<String> defaultPriors, List<String> notes, List<String> warnings) {
  public Remarks {
    defaultPriors = List.copyOf(defaultPriors);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  public List<String> defaultPriorSentences() {
    return defaultPriors.stream()
        .map(prior -> "No prior is given, so the default is " + prior + ".")
        .toList();
  }
}
