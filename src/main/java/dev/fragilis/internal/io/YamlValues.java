package dev.fragilis.internal.io;

import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.text.Decimals;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Values that are written as a small mapping. */
final class YamlValues {
  private static final int MOST_STEPS = 100_000;

  private YamlValues() {}

  /** Steps in decimal, so that three steps of 0.1 make 0.3. */
  static double[] range(YamlNode node) {
    node.allowKeys("from", "to", "step");
    BigDecimal from = decimal(node.get("from").number());
    BigDecimal span = decimal(node.get("to").number()).subtract(from);
    BigDecimal step = decimal(node.get("step").positive());
    if (span.signum() < 0) {
      throw node.refuse("The range ends before it starts.", "Make 'to' at least 'from'.");
    }
    double steps = span.divideToIntegralValue(step).doubleValue();
    if (steps >= MOST_STEPS) {
      throw node.refuse(
          "The range has more values than the limit of " + MOST_STEPS + ".", "Take a larger step.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToDouble(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toArray();
  }

  static TableOptions tableOptions(YamlNode node) {
    TableOptions options = TableOptions.DETECT;
    for (String key : TableOptions.KEYS) {
      if (node.has(key)) {
        options = options.with(key, node.get(key).text(), node.get(key).place());
      }
    }
    return options;
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(Decimals.exact(value));
  }
}
