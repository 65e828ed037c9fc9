package dev.fragilis.internal.risk.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.RiskIntegral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventTreeTest {
  private static final HazardCurve HAZARD =
      HazardCurve.of(new double[] {0.1, 0.5, 3}, new double[] {0.05, 4e-3, 2e-5});
  private static final SiteHazard SITE = SiteHazard.of("", HAZARD);
  private static final double[][] MEDIANS = {{0.4, 0.9}, {0.6, 1.3}};
  private static final double[] LOSSES = {0, 0.2, 1};
  private static final double[][] DAYS = {{0, 3, 60}, {0, 0, 20}};
  private static final int[] KIND = {0, 0, 1, 0, 1};
  private static final int[] SECTION = {0, 0, 1, 2, 3};
  private static final double[] VALUE = {100, 137, 251, 83, 419};
  private static final double[] AMPLIFICATION = {1, 1, 1.2, 0.9, 1};

  /** One route is 0 then (1 or 2); the other, (0 then 3) or (2 then 3), passes a section twice. */
  private static Network network() {
    List<Network.Kind> kinds = new ArrayList<>();
    for (int kind = 0; kind < 2; kind++) {
      var states = new DamageStates(List.of(curve(kind, 0), curve(kind, 1)));
      kinds.add(
          new Network.Kind(
              "",
              List.of(states),
              Arrays.stream(LOSSES).boxed().toList(),
              Arrays.stream(DAYS[kind]).boxed().toList()));
    }
    List<Link> s = IntStream.range(0, 4).<Link>mapToObj(Link.Section::new).toList();
    Link first = group(false, s.get(0), group(true, s.get(1), s.get(2)));
    Link second = group(true, group(false, s.get(0), s.get(3)), group(false, s.get(2), s.get(3)));
    return new Network(
        kinds,
        IntStream.range(0, 5)
            .mapToObj(
                i -> new Network.Structure("", KIND[i], SECTION[i], VALUE[i], AMPLIFICATION[i]))
            .toList(),
        List.of("a", "b", "c", "d"),
        List.of(new Network.Route("", first, 7), new Network.Route("", second, 2)));
  }

  private static Link group(boolean parallel, Link... parts) {
    return new Link.Group(parallel, List.of(parts));
  }

  private static LognormalCurve curve(int kind, int state) {
    return new LognormalCurve(MEDIANS[kind][state], 0.5);
  }

  /** Every outcome written out by hand, as {rate, repair loss, loss of function}. */
  private static List<double[]> bruteForce() {
    List<double[]> leaves = new ArrayList<>();
    for (int code = 0; code < 243; code++) {
      int[] rank = {code % 3, code / 3 % 3, code / 9 % 3, code / 27 % 3, code / 81};
      double[] days = IntStream.range(0, 5).mapToDouble(i -> DAYS[KIND[i]][rank[i]]).toArray();
      double a = Math.max(days[0], days[1]);
      double function =
          7 * Math.max(a, Math.min(days[2], days[3])) + 2 * Math.max(days[4], Math.min(a, days[3]));
      double repair = IntStream.range(0, 5).mapToDouble(i -> VALUE[i] * LOSSES[rank[i]]).sum();
      double rate = new RiskIntegral(HAZARD, RiskIntegral.Rule.EXACT).of(x -> probability(rank, x));
      leaves.add(new double[] {rate, repair, function});
    }
    return leaves;
  }

  private static double probability(int[] rank, double intensity) {
    double product = 1;
    for (int i = 0; i < 5; i++) {
      double x = intensity * AMPLIFICATION[i];
      double[] reached = {1, curve(KIND[i], 0).at(x), curve(KIND[i], 1).at(x), 0};
      product *= reached[rank[i]] - reached[rank[i] + 1];
    }
    return product;
  }

  private static double exceeding(List<double[]> leaves, double loss) {
    return leaves.stream()
        .filter(leaf -> leaf[1] + leaf[2] > loss + 1e-9)
        .mapToDouble(leaf -> leaf[0])
        .sum();
  }

  private static EventTree tree(Network network, int samples) {
    return new EventTree(
        network,
        SITE,
        new EventTree.Settings(1, List.of(475.0, 2.0), samples, 1, 1),
        Progress.NONE);
  }

  @Test
  void enumerationEqualsBruteForce() {
    List<double[]> leaves = bruteForce();
    EventTree tree = tree(network(), 0);
    assertThat(tree.annual(Consequences.Expected::repair).mean())
        .isCloseTo(
            leaves.stream().mapToDouble(leaf -> leaf[0] * leaf[1]).sum(), withinPercentage(1e-10));
    assertThat(tree.annual(Consequences.Expected::function).mean())
        .isCloseTo(
            leaves.stream().mapToDouble(leaf -> leaf[0] * leaf[2]).sum(), withinPercentage(1e-10));
    for (int point = 0; point < tree.losses().length; point++) {
      assertThat(tree.exceedance(point).estimate().mean())
          .isCloseTo(exceeding(leaves, tree.losses()[point]), within(1e-15));
    }
    double loss = tree.lossAtReturnPeriod(0).estimate().mean();
    assertThat(exceeding(leaves, loss)).isLessThanOrEqualTo(1 / 475.0);
    assertThat(exceeding(leaves, loss - 1e-6)).isGreaterThan(1 / 475.0);
    assertThat(tree.lossAtReturnPeriod(1).estimate().mean()).isZero();
  }

  @Test
  void samplingAgreesWithinItsStatedError() {
    EventTree exact = tree(network(), 0);
    EventTree sampled = tree(network(), 100_000);
    for (int point = 0; point < exact.losses().length - 1; point++) {
      EventTree.Figure figure = sampled.exceedance(point);
      assertThat(figure.estimate().mean())
          .isCloseTo(exact.exceedance(point).estimate().mean(), within(4 * figure.samplingError()));
      assertThat(figure.samplingError()).isLessThan(0.05 * figure.estimate().mean());
    }
    EventTree.Figure loss = sampled.lossAtReturnPeriod(0);
    assertThat(loss.estimate().mean())
        .isCloseTo(exact.lossAtReturnPeriod(0).estimate().mean(), within(4 * loss.samplingError()));
  }

  @Test
  void twinsInSeriesShareTheBlameEqually() {
    double[] blame = tree(network(), 0).functionLosses();
    assertThat(blame[0]).isCloseTo(blame[1], withinPercentage(1e-10));
    assertThat(blame[2]).isLessThan(blame[0]);
  }

  @Test
  void structuresOfAClassShareADraw() {
    // In one draw both fail and in the other neither does, so the parallel pair closes half the
    // time.
    List<DamageStates> draws =
        List.of(new DamageStates(List.of(x -> 1)), new DamageStates(List.of(x -> 0)));
    var network =
        new Network(
            List.of(new Network.Kind("", draws, List.of(0.0, 1.0), List.of(0.0, 10.0))),
            List.of(new Network.Structure("", 0, 0, 1, 1), new Network.Structure("", 0, 1, 1, 1)),
            List.of("a", "b"),
            List.of(
                new Network.Route("", group(true, new Link.Section(0), new Link.Section(1)), 1)));
    assertThat(tree(network, 0).annual(Consequences.Expected::function).mean())
        .isCloseTo(0.05 * 10 / 2, within(1e-10));
  }
}
