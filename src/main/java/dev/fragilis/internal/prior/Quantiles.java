package dev.fragilis.internal.prior;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What an expert says of one parameter: the probability that it lies below each of some values.
 *
 * @param statements two or more, in rising order of both probability and value
 */
public record Quantiles(List<Statement> statements) {
  private static final String EXAMPLE = "Write them like 5%=1.0,50%=1.17,95%=1.35.";

  /** The parameter lies below the value with this probability. */
  public record Statement(double probability, double value) {}

  public Quantiles {
    statements = List.copyOf(statements);
  }

  /** Reads a list such as {@code 5%=1.0,0.95=1.35}. */
  public static Quantiles parse(String text, String place) {
    List<Statement> statements = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      statements.add(statement(item.strip(), place));
    }
    if (statements.size() < 2) {
      throw new InputException(
          place, "One quantile cannot fix a distribution; it takes two or more.", EXAMPLE);
    }
    statements.sort(Comparator.comparingDouble(Statement::probability));
    for (int i = 1; i < statements.size(); i++) {
      Statement before = statements.get(i - 1);
      Statement after = statements.get(i);
      if (before.probability == after.probability || before.value >= after.value) {
        throw new InputException(
            place,
            write(before) + " and " + write(after) + " contradict each other.",
            "Give each probability once, and a higher value for a higher probability.");
      }
    }
    return new Quantiles(statements);
  }

  private static Statement statement(String item, String place) {
    String[] sides = item.split("=", -1);
    String share = sides[0].strip();
    double probability =
        share.endsWith("%")
            ? Decimals.parse(share.substring(0, share.length() - 1).strip()) / 100
            : Decimals.parse(share);
    double value = sides.length == 2 ? Decimals.parse(sides[1].strip()) : Double.NaN;
    if (Double.isNaN(probability) || !Double.isFinite(value)) {
      throw new InputException(
          place, Spelling.quote(item) + " is not a probability and a value.", EXAMPLE);
    }
    if (!(probability > 0 && probability < 1)) {
      throw new InputException(
          place,
          "The probability in " + Spelling.quote(item) + " is not above 0 and below 1.",
          EXAMPLE);
    }
    return new Statement(probability, value);
  }

  public double[] values() {
    return statements.stream().mapToDouble(Statement::value).toArray();
  }

  public double[] probabilities() {
    return statements.stream().mapToDouble(Statement::probability).toArray();
  }

  @Override
  public String toString() {
    return statements.stream().map(Quantiles::write).collect(Collectors.joining(", "));
  }

  private static String write(Statement statement) {
    return NumericLaw.round(100 * statement.probability, 10)
        + "%="
        + Decimals.exact(statement.value);
  }
}
