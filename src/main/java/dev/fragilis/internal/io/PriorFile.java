package dev.fragilis.internal.io;

import dev.fragilis.internal.text.Spelling;
import java.util.List;
import java.util.Map;

/** Writes a prior file: a mapping from parameter to distribution, under where it comes from. */
public final class PriorFile {
  public static final String FILE = "priors.yaml";

  private PriorFile() {}

  /** Returns the file's text, with each line of the provenance as a comment. */
  public static String text(List<String> provenance, Map<String, String> priors) {
    StringBuilder text = new StringBuilder();
    provenance.stream()
        .flatMap(String::lines)
        .forEach(line -> text.append("# ").append(Spelling.printable(line)).append('\n'));
    YamlNode mapping = YamlNode.mapping();
    for (Map.Entry<String, String> prior : priors.entrySet()) {
      mapping = mapping.with(prior.getKey(), YamlNode.of(prior.getValue()));
    }
    return text + mapping.toYaml();
  }
}
