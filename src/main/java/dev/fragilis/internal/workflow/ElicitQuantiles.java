package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.PriorFile;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.prior.NumericLaw;
import dev.fragilis.internal.prior.QuantileFit;
import dev.fragilis.internal.prior.Quantiles;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an expert's quantiles into a prior file.
 *
 * @param beliefs what the expert says of each parameter
 * @param source who said it and on what grounds; it may be empty
 */
public record ElicitQuantiles(List<Belief> beliefs, String source) {
  /** A gap in probability beyond this is more than an expert's own rounding. */
  private static final double CLOSE = 0.05;

  private static final double NOTABLE_NEGATIVE_MASS = 0.001;
  private static final int GRID = 200;

  /**
   * The quantiles of one parameter.
   *
   * @param quantiles as typed: {@code 5%=1.0,95%=1.35}
   * @param distribution the one to fit, or null for whichever fits best
   */
  public record Belief(String parameter, String quantiles, @Nullable String distribution) {}

  private record Elicited(
      String parameter, Quantiles quantiles, List<QuantileFit> fits, QuantileFit chosen) {}

  public ElicitQuantiles {
    beliefs = List.copyOf(beliefs);
    Set<String> seen = new HashSet<>();
    for (Belief belief : beliefs) {
      if (belief.parameter().isBlank() || !seen.add(belief.parameter())) {
        throw new InputException(
            "--parameter",
            Spelling.quote(belief.parameter()) + " is empty or given twice.",
            "Name each parameter once, with all its quantiles.");
      }
    }
  }

  /** Prints the priors, and writes them with a report. */
  public Outcome run(Context context) {
    RunRecord record = new RunRecord("prior elicit", context.seed()).setting("method", "quantiles");
    return Workbench.publish("elicited-prior", List.of(), record, context, this::brief);
  }

  /** Fits the distributions. */
  public Briefing brief() {
    List<Elicited> all = beliefs.stream().map(ElicitQuantiles::elicit).toList();
    List<String> provenance =
        new ArrayList<>(List.of("Fitted by `fragilis prior elicit` to an expert's quantiles."));
    if (!source.isBlank()) {
      provenance.add("Source: " + source);
    }
    Map<String, String> priors = new LinkedHashMap<>();
    Briefing briefing = new Briefing("A prior from an expert's quantiles");
    for (Elicited one : all) {
      provenance.add(one.parameter + ": " + one.quantiles);
      priors.put(one.parameter, one.chosen.law().toString());
      briefing.answer(answer(one));
    }
    List<String> loose =
        all.stream().filter(one -> !(one.chosen.gap() <= CLOSE)).map(Elicited::parameter).toList();
    return briefing
        .caution(!loose.isEmpty())
        .verdict(
            true,
            loose.isEmpty()
                ? "The prior gives every stated probability to within 5 points."
                : "The prior misses a stated probability of "
                    + Spelling.list(loose)
                    + " by more than 5 points. Show the expert the plot, and revise the quantiles or the distribution.")
        .table(
            "quantiles",
            quantileTable(all),
            "The probability below each value, as stated and under the prior.")
        .table(
            "candidates",
            candidateTable(all),
            "Each distribution tried, with its largest miss of a stated probability.")
        .file(PriorFile.FILE, PriorFile.text(provenance, priors))
        .figure(
            Figure.grid(
                "elicited",
                "The prior and the stated quantiles",
                2,
                all.stream().flatMap(ElicitQuantiles::panels).toList()),
            "The density is what the expert's statements imply. Ask whether its tails are believable.");
  }

  private static Elicited elicit(Belief belief) {
    String place = "--quantiles of " + belief.parameter();
    Quantiles quantiles = Quantiles.parse(belief.quantiles(), place);
    String name = belief.distribution();
    List<QuantileFit> fits =
        name == null
            ? QuantileFit.candidates(quantiles, place)
            : List.of(QuantileFit.of(name, quantiles, place));
    return new Elicited(belief.parameter(), quantiles, fits, QuantileFit.best(fits));
  }

  private static String answer(Elicited one) {
    double negative = one.chosen.law().probabilityBelow(0);
    boolean spills = one.quantiles.values()[0] > 0 && negative > NOTABLE_NEGATIVE_MASS;
    return "The prior of "
        + one.parameter
        + " is "
        + one.chosen.law()
        + "."
        + (spills
            ? " It puts "
                + Decimals.significant(100 * negative, 2)
                + "% below zero; if "
                + one.parameter
                + " must be positive, use --distribution lognormal."
            : "");
  }

  private static Listing quantileTable(List<Elicited> all) {
    Listing table = new Listing("parameter", "value", "stated", "fitted");
    for (Elicited one : all) {
      for (Quantiles.Statement said : one.quantiles.statements()) {
        table
            .text(one.parameter)
            .numbers(
                said.value(), said.probability(), one.chosen.law().probabilityBelow(said.value()));
      }
    }
    return table;
  }

  private static Listing candidateTable(List<Elicited> all) {
    Listing table = new Listing("parameter", "prior", "largest_miss");
    for (Elicited one : all) {
      one.fits.forEach(
          fit ->
              table
                  .text(one.parameter)
                  .text(fit.law().toString())
                  .number(Math.rint(fit.gap() * 1e6) / 1e6));
    }
    return table;
  }

  private static Stream<Panel> panels(Elicited one) {
    NumericLaw law = one.chosen.law();
    double[] values = one.quantiles.values();
    double range = values[values.length - 1] - values[0];
    double[] x =
        IntStream.rangeClosed(0, GRID)
            .mapToDouble(i -> values[0] + range * (2.2 * i / GRID - 0.6))
            .filter(law.distribution().outcomes()::holds)
            .toArray();
    Axis axis = Axis.linear(one.parameter);
    return Stream.of(
        Panel.of(
            axis,
            Axis.probability("Probability below"),
            Mark.line(x, Arrays.stream(x).map(law::probabilityBelow).toArray()).label("Prior"),
            Mark.points(values, one.quantiles.probabilities()).ink(Ink.BLACK).label("Stated")),
        Panel.of(
            axis,
            Axis.density("Density"),
            Mark.line(x, Arrays.stream(x).map(law::density).toArray()).label("Prior")));
  }
}
