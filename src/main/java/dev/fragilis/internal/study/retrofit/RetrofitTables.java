package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.retrofit.Appraisal;
import dev.fragilis.internal.risk.retrofit.Portfolio;
import dev.fragilis.internal.table.CsvWriter;
import java.nio.file.Path;
import java.util.List;

/** Writes the tables of a retrofit study. */
final class RetrofitTables {
  private RetrofitTables() {}

  static void write(Priorities found, OutputFolder output) {
    dlcc(found, output.file("dlcc.csv"));
    schedules(found, output.file("schedule.csv"));
    totals(found, output.file("totals.csv"));
    priority(found, output.file("priority.csv"));
    orders(found, output.file("order.csv"));
  }

  private static void dlcc(Priorities found, Path file) {
    try (CsvWriter csv =
        CsvWriter.create(
            file, "bridge", "year", "dlcc", "q5", "q95", "p_pays_off", "lcc_without", "lcc_with")) {
      for (Appraisal appraisal : found.appraisals()) {
        int year = 1;
        for (Appraisal.Year figures : appraisal.years()) {
          Estimate dlcc = figures.dlcc();
          csv.text(appraisal.bridge().name())
              .numbers(
                  year++,
                  dlcc.mean(),
                  dlcc.q5(),
                  dlcc.q95(),
                  figures.paysOff(),
                  appraisal.lccWithout(),
                  appraisal.lccWithout() - dlcc.mean())
              .endRow();
        }
      }
    }
  }

  private static void schedules(Priorities found, Path file) {
    try (CsvWriter csv =
        CsvWriter.create(
            file, "method", "year", "bridge", "dlcc", "q5", "q95", "p_pays_off", "retrofit_cost")) {
      for (Priorities.Plan plan : List.of(found.yearly(), found.optimal())) {
        for (int bridge : found.scheduled(plan.schedule())) {
          int year = plan.schedule().year(bridge);
          Appraisal.Year figures = found.in(year, bridge);
          csv.text(plan.method())
              .number(year)
              .text(found.name(bridge))
              .numbers(
                  figures.dlcc().mean(),
                  figures.dlcc().q5(),
                  figures.dlcc().q95(),
                  figures.paysOff())
              .number(found.appraisals().get(bridge).bridge().retrofitCost())
              .endRow();
        }
      }
    }
  }

  private static void totals(Priorities found, Path file) {
    double bound = found.optimum().bound();
    try (CsvWriter csv =
        CsvWriter.create(file, "method", "retrofits", "dlcc", "q5", "q95", "bound", "gap")) {
      for (Priorities.Plan plan : List.of(found.yearly(), found.optimal())) {
        double total = plan.schedule().total();
        csv.text(plan.method())
            .numbers(
                found.scheduled(plan.schedule()).size(),
                total,
                plan.total().q5(),
                plan.total().q95(),
                bound,
                bound > total ? 1 - total / bound : 0)
            .endRow();
      }
    }
  }

  private static void priority(Priorities found, Path file) {
    try (CsvWriter csv =
        CsvWriter.create(
            file,
            "bridge",
            "rank",
            "dlcc",
            "q5",
            "q95",
            "p_first",
            "p_pays_off",
            "rank_q5",
            "rank_q95")) {
      for (int bridge : found.order().leading(Integer.MAX_VALUE)) {
        Appraisal.Year now = found.in(1, bridge);
        Portfolio.Standing standing = found.standings().get(bridge);
        csv.text(found.name(bridge))
            .numbers(
                found.order().ranks().get(bridge),
                now.dlcc().mean(),
                now.dlcc().q5(),
                now.dlcc().q95())
            .numbers(standing.first(), now.paysOff(), standing.rank().q5(), standing.rank().q95())
            .endRow();
      }
    }
  }

  private static void orders(Priorities found, Path file) {
    try (CsvWriter csv =
        CsvWriter.create(
            file, "social_multiplier", "deterioration", "bridge", "rank", "dlcc", "year")) {
      for (Order order : found.alternatives()) {
        for (int bridge : order.leading(Integer.MAX_VALUE)) {
          csv.number(order.socialMultiplier())
              .text(order.deterioration() ? "yes" : "no")
              .text(found.name(bridge))
              .numbers(
                  order.ranks().get(bridge),
                  order.dlcc().get(bridge),
                  order.yearly().includes(bridge) ? order.yearly().year(bridge) : Double.NaN)
              .endRow();
        }
      }
    }
  }
}
