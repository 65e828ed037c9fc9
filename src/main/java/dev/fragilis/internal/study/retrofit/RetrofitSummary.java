package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.risk.retrofit.Schedule;
import dev.fragilis.internal.risk.retrofit.Scheduling;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a retrofit study's findings into words and short tables. */
final class RetrofitSummary {
  /** The most bridges in a printed table or a plot. */
  static final int SHOWN = 20;

  private RetrofitSummary() {}

  static void tell(Priorities found, Findings findings) {
    findings.answer(first(found));
    findings.answer(schedules(found));
    if (found.order().deterioration()) {
      findings.answer(ageing(found));
    }
    bridges(found, findings);
    List<List<String>> rows = new ArrayList<>();
    for (Order order : found.alternatives()) {
      rows.add(
          List.of(
              Decimals.brief(order.socialMultiplier()),
              order.deterioration() ? "yes" : "no",
              String.valueOf(order.payingOff()),
              order.leading(5).stream().map(found::name).collect(Collectors.joining(", "))));
    }
    findings.table(
        "The order under other assumptions",
        List.of("multiplier", "deterioration", "pay off", "first bridges"),
        rows);
  }

  private static String first(Priorities found) {
    int first = found.order().leading(1).get(0);
    String dlcc = Findings.withInterval(found.in(1, first).dlcc(), Findings::rounded);
    if (found.order().payingOff() == 0) {
      return "No retrofit is expected to pay off in year 1. The nearest is "
          + found.name(first)
          + ", with a DLCC of "
          + dlcc
          + ".";
    }
    return found.name(first)
        + " has the most to gain: a retrofit in year 1 saves "
        + dlcc
        + "."
        + (found.uncertain()
            ? " It comes first in "
                + Percent.whole(found.standings().get(first).first())
                + " of the draws."
            : "")
        + " Retrofits are expected to pay off for "
        + found.order().payingOff()
        + " of "
        + Spelling.count(found.appraisals().size(), "bridge")
        + ".";
  }

  private static String schedules(Priorities found) {
    Scheduling.Optimum optimum = found.optimum();
    return "The yearly rule saves "
        + Decimals.significant(found.yearly().schedule().total(), 4)
        + " in all, and the "
        + (optimum.proved() ? "optimal schedule " : "best schedule found ")
        + Findings.withInterval(found.optimal().total(), value -> Decimals.significant(value, 4))
        + "."
        + (optimum.proved()
            ? ""
            : " That is not proved optimal: its gap to the bound of "
                + Decimals.significant(optimum.bound(), 4)
                + " is "
                + Percent.of(optimum.gap())
                + ".");
  }

  private static String ageing(Priorities found) {
    List<Integer> ranks = found.order().ranks();
    List<Integer> asBuilt = found.asBuilt().ranks();
    long moved =
        IntStream.range(0, ranks.size())
            .filter(bridge -> !ranks.get(bridge).equals(asBuilt.get(bridge)))
            .count();
    int riser =
        IntStream.range(0, ranks.size())
            .boxed()
            .max(Comparator.comparingInt(bridge -> asBuilt.get(bridge) - ranks.get(bridge)))
            .orElseThrow();
    return moved == 0
        ? "Deterioration does not change the order."
        : "Deterioration moves "
            + moved
            + " bridges in the order. "
            + found.name(riser)
            + ", aged "
            + found.appraisals().get(riser).bridge().age()
            + ", rises most: from place "
            + asBuilt.get(riser)
            + " to "
            + ranks.get(riser)
            + ".";
  }

  private static void bridges(Priorities found, Findings findings) {
    List<String> header = new ArrayList<>(Findings.header(found.uncertain(), "bridge", "DLCC"));
    header.addAll(
        found.uncertain()
            ? List.of("first", "pays off", "yearly", "optimal")
            : List.of("yearly", "optimal"));
    List<List<String>> rows = new ArrayList<>();
    for (int bridge : found.order().leading(SHOWN)) {
      List<String> row =
          new ArrayList<>(
              Findings.row(
                  List.of(found.name(bridge)),
                  found.in(1, bridge).dlcc(),
                  found.uncertain(),
                  Findings::rounded));
      if (found.uncertain()) {
        row.add(Percent.whole(found.standings().get(bridge).first()));
        row.add(Percent.whole(found.in(1, bridge).paysOff()));
      }
      for (Schedule schedule : List.of(found.yearly().schedule(), found.optimal().schedule())) {
        row.add(schedule.includes(bridge) ? String.valueOf(schedule.year(bridge)) : "");
      }
      rows.add(row);
    }
    String part =
        rows.size() < found.appraisals().size()
            ? " (the first " + SHOWN + "; priority.csv has all)"
            : "";
    findings.table(
        "The life-cycle cost that a retrofit in year 1 saves (DLCC), and each schedule's year"
            + part,
        header,
        rows);
  }
}
