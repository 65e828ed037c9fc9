package dev.fragilis.internal.io;

import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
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

  static double[] numbers(List<YamlNode> items) {
    for (YamlNode item : items) {
      if (item.text().length() == 3 && item.text().matches("0\\d\\d")) {
        throw item.refuse(
            Spelling.quote(item.text())
                + " looks like the end of a number such as 1,000, which a list cuts at its comma.",
            "Write numbers without separators: 1000.");
      }
    }
    return items.stream().mapToDouble(YamlNode::number).toArray();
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
