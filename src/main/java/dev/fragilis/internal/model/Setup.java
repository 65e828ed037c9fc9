package dev.fragilis.internal.model;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.units.Intensity;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A model file and its data, understood.
 *
 * @param family the family's name, or {@link #DECLARED}
 * @param file the model file with its priors and every default written out, and no {@code data}
 * @param data the table as it was given
 * @param capacity for a family of capacities, the law of a new specimen's; it may read the column
 *     {@link Curve#NEW_EFFECT}
 * @param remarks what the user must be told
 * @param noMaximum why there is no maximum-likelihood fit, where that is plain from the data
 * @param inLanguage gives the model in the model language, or refuses if that cannot write it
 */
public record Setup(
    String family,
    YamlNode file,
    Table data,
    Model model,
    Optional<Curves> curves,
    Optional<Law> capacity,
    Remarks remarks,
    Optional<InputException> noMaximum,
    Supplier<String> inLanguage) {
  /** The family of a model written in the language. */
  public static final String DECLARED = "declared";

  /** Returns what {@code im} is, if the file says. */
  public Optional<Intensity> intensity() {
    return file.find("intensity").map(YamlNode::intensity);
  }

  /** Returns the name of the model file, for messages. */
  public String source() {
    return file.sourceName();
  }

  /** Returns the same setup with another model of the same parameters. */
  public Setup with(Model other) {
    return new Setup(family, file, data, other, curves, capacity, remarks, noMaximum, inLanguage);
  }
}
