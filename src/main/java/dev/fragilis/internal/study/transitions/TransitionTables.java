package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.table.CsvWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes the tables of a transitions study. */
final class TransitionTables {
  private TransitionTables() {}

  static void write(List<Course> courses, OutputFolder output) {
    try (CsvWriter states =
            create(output, "states.csv", "time", "state", "probability", "q5", "q95");
        CsvWriter last =
            create(
                output, "final.csv", "state", "probability", "q5", "q95", "uncoupled", "counted");
        CsvWriter passage =
            create(
                output,
                "passage.csv",
                "time",
                "sd",
                "rate_sd",
                "bandwidth",
                "C",
                "B",
                "A",
                "counted_C",
                "counted_B",
                "counted_A");
        CsvWriter matrices =
            create(output, "matrices.csv", "time", "D_to_C", "C_to_B", "B_to_A", "refined")) {
      for (Course course : courses) {
        for (int t = 0; t <= course.end(); t++) {
          for (int state = 0; state < DamageChain.STATES.size(); state++) {
            state(start(states, course).number(course.times[t]), course, t, state).endRow();
          }
          start(passage, course)
              .number(course.times[t])
              .numbers(course.statistics[t])
              .numbers(at(course.passed, t))
              .numbers(at(course.counted, t))
              .endRow();
          if (t < course.end()) {
            start(matrices, course)
                .numbers(
                    course.times[t],
                    course.move(t, 0),
                    course.move(t, 1),
                    course.move(t, 2),
                    course.isRefined(t) ? 1 : 0)
                .endRow();
          }
        }
        double[] uncoupled = DamageStates.sharesOf(at(course.passed, course.end()));
        double[] counted = DamageStates.sharesOf(at(course.counted, course.end()));
        for (int state = 0; state < DamageChain.STATES.size(); state++) {
          state(start(last, course), course, course.end(), state)
              .numbers(uncoupled[state], counted[state])
              .endRow();
        }
      }
    }
  }

  private static CsvWriter create(OutputFolder output, String name, String... headers) {
    return CsvWriter.create(
        output.file(name),
        Stream.concat(Stream.of("case", "direction", "component", "indicator"), Stream.of(headers))
            .toList());
  }

  private static CsvWriter start(CsvWriter csv, Course course) {
    return csv.text(course.name)
        .text(course.direction)
        .text(course.component)
        .text(course.indicator);
  }

  private static CsvWriter state(CsvWriter csv, Course course, int time, int state) {
    Estimate probability = course.state(time, state);
    return csv.text(DamageChain.STATES.get(state))
        .numbers(probability.mean(), probability.q5(), probability.q95());
  }

  private static double[] at(double[][] passed, int time) {
    return Arrays.stream(passed).mapToDouble(threshold -> threshold[time]).toArray();
  }
}
