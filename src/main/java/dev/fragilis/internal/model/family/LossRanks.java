package dev.fragilis.internal.model.family;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damage ranks as intervals of loss: the keys {@code ranks} and {@code bounds}. */
public final class LossRanks {
  /** The bounds between the ranks of Shizuma et al., for curves where a file names no ranks. */
  private static final double[] USUAL_BOUNDS = {0.05, 0.3, 0.65, 0.9};

  private final Labels labels;
  private final double[] losses;
  private final double[] bounds;

  LossRanks(YamlNode file, boolean required) {
    Optional<YamlNode> given = file.find("bounds");
    if (required || file.has("ranks")) {
      YamlNode ranks = file.get("ranks");
      List<String> names = new ArrayList<>(ranks.entries().keySet());
      names.sort(Comparator.comparingDouble(name -> ranks.get(name).between(0, 1)));
      labels = new Labels("ranks", ranks, names);
      losses = names.stream().mapToDouble(name -> ranks.get(name).number()).toArray();
      bounds = given.map(YamlNode::numbers).orElseGet(() -> midpoints(ranks, losses));
    } else {
      bounds = given.map(YamlNode::numbers).orElse(USUAL_BOUNDS);
      losses = new double[0];
      labels =
          new Labels(
              "bounds",
              given.orElse(file),
              Stream.concat(
                      Stream.of("least"),
                      Arrays.stream(bounds)
                          .mapToObj(bound -> "loss above " + Decimals.exact(bound)))
                  .toList());
    }
    given.ifPresent(this::check);
  }

  /** Returns the lower bound of each rank after the first, as a model file implies them. */
  public static double[] boundsOf(YamlNode file) {
    return new LossRanks(file, false).bounds.clone();
  }

  /** Returns the ranks, the mildest first. */
  Labels labels() {
    return labels;
  }

  /** Returns the lower bound of each rank after the first. */
  double[] bounds() {
    return bounds;
  }

  /** Returns the nominal loss of each rank in a column. */
  double[] lossesOf(double[] ranks) {
    return Arrays.stream(ranks).map(rank -> losses[(int) rank]).toArray();
  }

  private static double[] midpoints(YamlNode ranks, double[] losses) {
    if (Arrays.stream(losses).distinct().count() < losses.length) {
      throw ranks.refuse(
          "Two ranks have the same loss, so no bound lies between them.",
          "Give each rank its own loss, or give 'bounds'.");
    }
    return IntStream.range(1, losses.length)
        .mapToDouble(k -> Decimals.parse(Decimals.significant((losses[k - 1] + losses[k]) / 2, 14)))
        .toArray();
  }

  private void check(YamlNode node) {
    if (bounds.length != labels.names().size() - 1) {
      throw node.refuse(
          Spelling.count(bounds.length, "bound")
              + " cannot part "
              + labels.names().size()
              + " ranks.",
          "Give one fewer than there are ranks, without 0 and 1.");
    }
    for (int k = 0; k < bounds.length; k++) {
      if (bounds[k] <= (k == 0 ? 0 : bounds[k - 1]) || bounds[k] >= 1) {
        throw node.refuse(
            "The bounds do not rise from above 0 to below 1.",
            "Give loss ratios in rising order, such as [0.05, 0.3, 0.65, 0.9].");
      }
    }
  }
}
