package dev.fragilis.internal.io;

import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Quantity;

/** Physical quantities of a study, held to a range in which a slip of the unit shows. */
public final class Quantities {
  private Quantities() {}

  /** Returns a quantity in SI units, refusing one outside bounds such as {@code "1 km"}. */
  public static double between(YamlNode node, Dimension dimension, String least, String most) {
    double value = node.quantity(dimension);
    if (value < Quantity.parse(least, dimension, node.place())
        || value > Quantity.parse(most, dimension, node.place())) {
      throw node.refuse(
          Spelling.quote(node.text()) + " is not from " + least + " to " + most + ".",
          "Check its value and unit; a bare number is in " + dimension.si() + ".");
    }
    return value;
  }
}
