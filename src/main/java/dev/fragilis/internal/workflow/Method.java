package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How a model is fitted. */
public enum Method {
  MCMC("posterior draws"),
  MAP("the posterior mode"),
  MLE("maximum likelihood");

  private final String description;

  Method(String description) {
    this.description = description;
  }

  public static Method parse(String word) {
    List<String> labels = Arrays.stream(values()).map(Method::label).toList();
    int found = labels.indexOf(Spelling.fold(word));
    if (found < 0) {
      throw new InputException(
          "--method", Spelling.quote(word) + " is not a method.", Spelling.suggest(word, labels));
    }
    return values()[found];
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }
}
