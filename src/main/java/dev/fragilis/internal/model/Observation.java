package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.density.graph.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What was recorded of one quantity in some rows of the data, with its likelihood. */
public final class Observation {
  /** The log-likelihood of the records of one kind, and their positions among all the records. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(Term term, int[] positions) {}

  private final String name;
  private final Likelihood likelihood;
  private final Rows rows;
  private final int[] tableRows;

  private Observation(String name, Likelihood likelihood, Rows rows, int[] tableRows) {
    this.name = name;
    this.likelihood = likelihood;
    this.rows = rows;
    this.tableRows = tableRows;
  }

  /**
   * Describes a record in each row of the table.
   *
   * @param name what is observed, such as {@code strain} or {@code log(weight)}
   * @param rows the columns that the likelihood reads
   * @param lower the lower end of each record; NaN where nothing was recorded
   */
  public static Observation of(
      String name, Likelihood likelihood, Rows rows, double[] lower, double[] upper) {
    Rows recorded = rows.with(Likelihood.LOWER, lower).with(Likelihood.UPPER, upper);
    return new Observation(name, likelihood, recorded, IntStream.range(0, rows.size()).toArray());
  }

  public String name() {
    return name;
  }

  public Likelihood likelihood() {
    return likelihood;
  }

  public Rows rows() {
    return rows;
  }

  public int size() {
    return tableRows.length;
  }

  /** Returns the row of the model's table that a record comes from. */
  public int tableRow(int position) {
    return tableRows[position];
  }

  public double lower(int position) {
    return rows.column(Likelihood.LOWER)[position];
  }

  public double upper(int position) {
    return rows.column(Likelihood.UPPER)[position];
  }

  public boolean isMissing(int position) {
    return Double.isNaN(lower(position));
  }

  /**
   * Returns a number for each record that is not missing: its value, its one end, or its middle.
   */
  public double[] typicalValues() {
    double[] lower = rows.column(Likelihood.LOWER);
    double[] upper = rows.column(Likelihood.UPPER);
    return IntStream.range(0, size())
        .filter(i -> !Double.isNaN(lower[i]))
        .mapToDouble(
            i ->
                Double.isInfinite(lower[i])
                    ? upper[i]
                    : Double.isInfinite(upper[i]) ? lower[i] : (lower[i] + upper[i]) / 2)
        .toArray();
  }

  /** Returns the records at some positions, which may repeat. */
  public Observation select(int[] positions) {
    int[] kept = Arrays.stream(positions).map(position -> tableRows[position]).toArray();
    return new Observation(name, likelihood, rows.select(positions), kept);
  }

  /** Returns the records from those rows of the table that pass a test. */
  public Observation inTableRows(IntPredicate test) {
    return select(IntStream.range(0, size()).filter(i -> test.test(tableRows[i])).toArray());
  }

  /** Returns the same records under another likelihood. */
  public Observation with(Likelihood other) {
    return new Observation(name, other, rows, tableRows);
  }

  public Likelihood.Simulator simulator() {
    return likelihood.simulator(rows);
  }

  /** Returns the records that some outcomes would have left, censored as these were. */
  public Observation recording(double[] outcomes) {
    double[] lower = rows.column(Likelihood.LOWER).clone();
    double[] upper = rows.column(Likelihood.UPPER).clone();
    for (int i = 0; i < lower.length; i++) {
      if (!Double.isNaN(lower[i])) {
        double[] ends = likelihood.record(outcomes[i], lower[i], upper[i]);
        lower[i] = ends[0];
        upper[i] = ends[1];
      }
    }
    return new Observation(
        name,
        likelihood,
        rows.with(Likelihood.LOWER, lower).with(Likelihood.UPPER, upper),
        tableRows);
  }

  public List<Part> parts() {
    double[] lower = rows.column(Likelihood.LOWER);
    double[] upper = rows.column(Likelihood.UPPER);
    Map<Integer, IntStream.Builder> byKind = new TreeMap<>();
    for (int i = 0; i < lower.length; i++) {
      if (!Double.isNaN(lower[i])) {
        byKind
            .computeIfAbsent(likelihood.kindOf(lower[i], upper[i]), kind -> IntStream.builder())
            .add(i);
      }
    }
    List<Part> parts = new ArrayList<>();
    byKind.forEach(
        (kind, members) -> {
          int[] positions = members.build().toArray();
          Expr summand = likelihood.logLikelihood(kind);
          parts.add(
              new Part(new Term(summand, rows.select(positions, summand.columns())), positions));
        });
    return parts;
  }
}
