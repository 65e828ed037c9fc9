package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.risk.transition.ResponseEnsemble;
import dev.fragilis.internal.structure.ResponseHistory;
import dev.fragilis.internal.structure.TwoMassBridge;
import dev.fragilis.internal.study.TwoMassKeys;
import dev.fragilis.internal.study.motions.IntensityLevels;
import dev.fragilis.internal.study.motions.StudyMotions;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Quantity;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The response histories of a study: read from tables, or simulated on the two-mass bridge. */
final class Responses {
  private static final int FEWEST_POINTS = 8;

  private final YamlNode study;
  private final Context context;
  private final List<Accelerogram> motions = new ArrayList<>();
  private String description = "given histories";
  private @Nullable TwoMassBridge latest;
  private List<ResponseHistory> histories = List.of();

  Responses(YamlNode study, Context context) {
    this.study = study;
    this.context = context;
  }

  /** Returns what shook the bridge, for a sentence. */
  String description() {
    return description;
  }

  /** Reads {@code {file, unit}}: a table with the column {@code time}, and one for each history. */
  static ResponseEnsemble given(YamlNode node, Dimension dimension, double window) {
    Table table = node.table("unit");
    Column time = table.column("time");
    double[] seconds = time.numbersIn("s");
    if (seconds.length < FEWEST_POINTS || table.columns().size() < 2) {
      throw node.refuse(
          "The table holds no history.",
          "Give a column 'time', a column for each history, and "
              + FEWEST_POINTS
              + " rows or more.");
    }
    double step = (seconds[seconds.length - 1] - seconds[0]) / (seconds.length - 1);
    for (int row = 1; row < seconds.length; row++) {
      if (!(Math.abs(seconds[row] - seconds[row - 1] - (seconds[1] - seconds[0])) < 0.05 * step)) {
        throw time.refuse(
            row,
            "is not one step after the row before.",
            "Give the histories at equal steps of time.");
      }
    }
    Optional<YamlNode> stated = node.isMapping() ? node.find("unit") : Optional.empty();
    List<double[]> histories = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!column.equals(time)) {
        String unit =
            column
                .unit()
                .or(() -> stated.map(YamlNode::text))
                .orElseThrow(
                    () ->
                        node.refuse(
                            "The unit of the histories is not stated.",
                            "Write {file: ..., unit: " + dimension.si() + "}."));
        double toSi = Quantity.factor(unit, dimension, node.place());
        histories.add(Arrays.stream(column.numbers()).map(value -> value * toSi).toArray());
      }
    }
    return new ResponseEnsemble(histories, step, window);
  }

  /** Returns one indicator's response to all the motions. */
  ResponseEnsemble simulated(
      YamlNode direction, String component, String indicator, double window) {
    if (!study.has("motions")) {
      throw direction
          .get(component)
          .refuse(
              "There is no response for the " + indicator + ".",
              "Give it under 'histories', or give the study 'motions' to simulate it.");
    }
    TwoMassBridge bridge = bridge(direction);
    double arm =
        indicator.equals("moment")
            ? Quantities.between(
                direction.get("pier").get("height"), Dimension.LENGTH, "0.1 m", "500 m")
            : 1;
    if (motions.isEmpty()) {
      readMotions();
    }
    if (!bridge.equals(latest)) {
      histories =
          Parallel.map(
              motions.size(), context.threads(), i -> ResponseHistory.of(bridge, motions.get(i)));
      latest = bridge;
    }
    List<double[]> values =
        histories.stream()
            .map(history -> component.equals("pier") ? history.pier() : history.bearings())
            .map(
                trace ->
                    indicator.equals("displacement")
                        ? trace.displacement()
                        : Arrays.stream(trace.force()).map(force -> force * arm).toArray())
            .toList();
    return new ResponseEnsemble(values, histories.get(0).step(), window);
  }

  private void readMotions() {
    List<Recording> records = StudyMotions.read(study.get("motions"), context);
    description = StudyMotions.describe(records);
    double step =
        records.stream().mapToDouble(record -> record.motion().step()).min().orElseThrow();
    ToDoubleFunction<Accelerogram> scale = motion -> 1;
    if (study.has("intensity")) {
      YamlNode node = study.get("intensity").allowKeys("measure", "unit", "level");
      double level = node.get("level").positive();
      IntensityLevels levels =
          IntensityLevels.read(node.without("level").with("levels", node.get("level")));
      scale = motion -> level / levels.of(motion);
      description +=
          " scaled to "
              + levels.intensity().name()
              + " "
              + Decimals.brief(level)
              + " "
              + levels.intensity().unit();
    }
    for (Recording record : records) {
      motions.add(resampled(record.motion(), step).scaled(scale.applyAsDouble(record.motion())));
    }
  }

  private static Accelerogram resampled(Accelerogram motion, double step) {
    if (motion.step() == step) {
      return motion;
    }
    double[] values = new double[(int) Math.ceil((motion.points() - 1) * motion.step() / step)];
    for (int i = 0; i < values.length; i++) {
      double position = i * step / motion.step();
      values[i] = motion.between((int) position, position - (int) position);
    }
    return Accelerogram.of(step, values);
  }

  private static TwoMassBridge bridge(YamlNode direction) {
    YamlNode pier = direction.get("pier");
    YamlNode bearing = direction.get("bearing");
    return TwoMassKeys.requireUsualPeriods(
        new TwoMassBridge(
            TwoMassKeys.mass(direction.get("deck_mass")),
            TwoMassKeys.mass(pier.get("mass")),
            TwoMassKeys.spring(pier),
            TwoMassKeys.damping(pier),
            TwoMassKeys.spring(bearing),
            TwoMassKeys.damping(bearing)),
        direction);
  }
}
