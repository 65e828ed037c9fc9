package dev.fragilis.internal.workflow;

import dev.fragilis.internal.text.Choices;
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
    return Choices.pick(word, List.of(values()), Method::label, "--method");
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String description() {
    return description;
  }
}
