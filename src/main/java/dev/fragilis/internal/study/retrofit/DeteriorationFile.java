package dev.fragilis.internal.study.retrofit;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.markov.LevelMoments;
import dev.fragilis.internal.math.markov.MomentMatching;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.risk.retrofit.Deterioration;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the key {@code deterioration} of a study. */
final class DeteriorationFile {
  private static final int MOST_LEVELS = 30;

  private DeteriorationFile() {}

  static Deterioration read(YamlNode node, Inputs inputs, Findings findings) {
    node.allowKeys("transition", "moments", "capacity", "reset");
    YamlNode factors = node.get("capacity");
    List<Double> capacity =
        factors.list().stream().map(factor -> factor.between(0.01, 10)).toList();
    if (capacity.isEmpty() || capacity.size() > MOST_LEVELS) {
      throw factors.refuse(
          "There are " + capacity.size() + " levels.",
          "Give a factor for each of 1 to " + MOST_LEVELS + " levels.");
    }
    if (node.has("transition") && node.has("moments")) {
      throw node.refuse("Both 'transition' and 'moments' give the chain.", "Keep one.");
    }
    List<YearlyChain> chains;
    if (node.has("moments")) {
      chains = List.of(matched(node.get("moments"), capacity.size(), findings));
    } else {
      YamlNode transition = node.get("transition");
      chains = transition.isList() ? List.of(matrix(transition)) : inputs.chains(transition);
    }
    if (chains.get(0).levels() != capacity.size()) {
      throw factors.refuse(
          "There are " + capacity.size() + " factors for " + chains.get(0).levels() + " levels.",
          "Give one for each level, best first.");
    }
    return new Deterioration(
        chains, capacity, node.find("reset").map(YamlNode::flag).orElse(false));
  }

  private static YearlyChain matrix(YamlNode node) {
    List<YamlNode> rows = node.list();
    if (rows.isEmpty()) {
      throw node.refuse("The matrix has no rows.", "Give a row for each level.");
    }
    double[][] matrix = new double[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = rows.get(i).list().stream().mapToDouble(cell -> cell.between(0, 1)).toArray();
      double sum = Arrays.stream(matrix[i]).sum();
      if (matrix[i].length != matrix.length || Math.abs(sum - 1) > YearlyChain.ROUNDING) {
        throw rows.get(i)
            .refuse(
                "Row "
                    + (i + 1)
                    + " of the transition matrix has "
                    + Spelling.count(matrix[i].length, "value")
                    + " that sum to "
                    + Decimals.significant(sum, 7)
                    + ".",
                "Give "
                    + matrix.length
                    + " that sum to 1: the probability of each level, a year after level "
                    + (i + 1)
                    + ".");
      }
    }
    return YearlyChain.of(matrix);
  }

  private static YearlyChain matched(YamlNode node, int levels, Findings findings) {
    Table table = node.table();
    int[] ages = table.column("age").counts();
    Column means = table.column("mean");
    Column variances = table.column("variance");
    Optional<int[]> counts = table.find("count").map(Column::counts);
    List<LevelMoments> moments = new ArrayList<>();
    for (int row = 0; row < ages.length; row++) {
      if (means.number(row) < 1 || means.number(row) > levels) {
        throw means.refuse(
            row,
            "is not a mean of the levels 1 to " + levels + ".",
            "Number the levels from 1, the best.");
      }
      if (variances.number(row) < 0 || ages[row] > MomentMatching.OLDEST) {
        throw new InputException(
            table.place(row),
            "The variance is negative, or the age is over " + MomentMatching.OLDEST + ".",
            "Check the row.");
      }
      moments.add(
          new LevelMoments(
              ages[row],
              means.number(row),
              variances.number(row),
              counts.isPresent() ? counts.get()[row] : 1));
    }
    if (!MomentMatching.canFit(moments, levels)) {
      throw node.refuse(
          "These are too few ages to find a chain of " + Spelling.count(levels, "level") + ".",
          "Give more ages above 0, and two levels or more.");
    }
    YearlyChain chain = MomentMatching.fit(moments, levels);
    findings.note(
        "Moment matching gives yearly probabilities of dropping a level of "
            + IntStream.range(1, levels)
                .mapToObj(level -> Findings.rounded(chain.probability(level - 1, level)))
                .collect(Collectors.joining(", "))
            + ". They are a point estimate, and add nothing to the intervals.");
    return chain;
  }
}
