package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The tests that could be added to a run, as observations with nothing recorded yet.
 *
 * @param values the run's draws of the parameters, with those of any new groups added
 */
@SuppressWarnings("ArrayRecordComponent")
record PlannedTests(List<Observation> observations, double[][] values) {
  /** More draws would cost time, and the futures are the larger source of noise. */
  private static final int MOST_DRAWS = 20_000;

  /**
   * Describes the tests.
   *
   * @param rows the planned rows, which need no outcomes; without them, rows like the run's own
   * @param limit the largest outcome that the rig can measure
   */
  static PlannedTests of(Run run, Optional<Table> rows, OptionalDouble limit, long seed) {
    ModelFile file = ModelFile.of(run.setup().file());
    Model model =
        rows.map(more -> file.setUp(file.join(run.setup().data(), more, false)).model())
            .orElse(run.model());
    BitSet usable = new BitSet();
    usable.set(rows.isPresent() ? run.model().table().rowCount() : 0, model.table().rowCount());
    for (Observation observation : model.observations()) {
      BitSet own = new BitSet();
      IntStream.range(0, observation.size()).map(observation::tableRow).forEach(own::set);
      usable.and(own);
    }
    if (usable.isEmpty() || model.observations().isEmpty()) {
      throw new InputException(
          rows.map(Table::source).orElse(run.name()),
          "There is no row that describes a test of this model.",
          "The model must observe something, and a row needs every input that it reads.");
    }
    List<Observation> observations =
        model.observations().stream().map(all -> blank(all.inTableRows(usable::get))).toList();
    return new PlannedTests(
        limit.isPresent() ? limited(observations, limit.getAsDouble()) : observations,
        Values.thinned(Values.of(model, run.draws(), seed), MOST_DRAWS));
  }

  /** Returns the outcome at which a test is stopped, which may be infinite. */
  double limit() {
    return observations.size() == 1 && observations.get(0).likelihood() instanceof Measured measured
        ? measured.ceiling()
        : Double.POSITIVE_INFINITY;
  }

  /** Forgets where an old test was stopped, but keeps a range that says how finely it was read. */
  private static Observation blank(Observation old) {
    double[] lower = new double[old.size()];
    double[] upper = new double[old.size()];
    for (int i = 0; i < lower.length; i++) {
      if (Double.isFinite(old.upper(i) - old.lower(i))) {
        lower[i] = old.lower(i);
        upper[i] = old.upper(i);
      }
    }
    return Observation.of(old.name(), old.likelihood(), old.rows(), lower, upper);
  }

  private static List<Observation> limited(List<Observation> observations, double limit) {
    if (observations.size() != 1
        || !(observations.get(0).likelihood() instanceof Measured measured)
        || measured.isDiscrete()) {
      throw new InputException(
          "--limit",
          "This model does not observe one measured quantity, so a test cannot stop at a limit.",
          "Leave the flag out.");
    }
    if (!(limit > measured.floor())) {
      throw new InputException(
          "--limit",
          Decimals.brief(limit) + " is not a limit.",
          "Give the largest value that the rig reaches, in the unit of the data.");
    }
    return List.of(observations.get(0).with(new Measured(measured.law(), measured.floor(), limit)));
  }
}
