package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a transitions study's findings into words and a table. */
final class TransitionSummary {
  private static final int WORST = 3;

  /** Beyond its own counting error, first passage may differ from the count by this much. */
  private static final double TOLERATED = 0.15;

  private TransitionSummary() {}

  static void tell(List<Course> courses, String shaking, Findings findings) {
    List<String> bounded =
        courses.stream()
            .filter(course -> course.bounded() > 0)
            .map(c -> named(c) + " in " + Spelling.count(c.bounded(), "interval"))
            .toList();
    if (!bounded.isEmpty()) {
      findings.note(
          "A negative coefficient took a probability of moving below 0, and it was bounded at 0: "
              + String.join("; ", bounded)
              + ".");
    }
    List<String> apart =
        courses.stream()
            .filter(TransitionSummary::disagrees)
            .map(TransitionSummary::named)
            .toList();
    if (!apart.isEmpty()) {
      findings.warn(
          "First passage is far from the crossings counted in the histories for: "
              + String.join("; ", apart)
              + ". It takes the response to be Gaussian, which that of a yielding spring is not. final.csv has both; 'first_passage: counted' uses the counts.");
    }
    Course worst =
        courses.stream()
            .filter(course -> course.name.equals(TransitionsStudy.AS_BUILT))
            .max(Comparator.comparingDouble(course -> course.state(course.end(), WORST).mean()))
            .orElseThrow();
    findings.answer(
        "Under "
            + shaking
            + ", the likeliest to reach the worst state, A, is the "
            + worst.component
            + " "
            + worst.direction
            + " the bridge: "
            + Findings.withInterval(worst.state(worst.end(), WORST), Percent::whole)
            + ", by its "
            + worst.indicator
            + ".");
    boolean uncertain = courses.stream().anyMatch(Course::uncertain);
    List<List<String>> rows = new ArrayList<>();
    for (Course course : courses) {
      List<String> cells = new ArrayList<>(List.of(course.name, course.label()));
      IntStream.range(0, WORST)
          .forEach(state -> cells.add(Percent.whole(course.state(course.end(), state).mean())));
      rows.add(Findings.row(cells, course.state(course.end(), WORST), uncertain, Percent::whole));
    }
    findings.table(
        "The states at the end, from intact (D) to the worst (A)",
        Findings.header(uncertain, "case", "indicator", "D", "C", "B", "A"),
        rows);
  }

  private static boolean disagrees(Course course) {
    double allowed = TOLERATED + 1 / Math.sqrt(course.histories);
    return IntStream.range(0, DamageChain.MOVES)
        .anyMatch(
            k ->
                Math.abs(course.passed[k][course.end()] - course.counted[k][course.end()])
                    > allowed);
  }

  private static String named(Course course) {
    return course.label() + " (" + course.name + ")";
  }
}
