package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.study.SimulatedCapacities;
import java.util.Arrays;

/**
 * One bridge in a line.
 *
 * @param period its longer elastic period, s
 * @param levelAtHalf where the failure probability crosses 50%, or NaN
 * @param bearingFirst the share of the failures there that begin in the bearings
 * @param unresolved the share of analyses whose numbers did not settle
 * @param lowest the failure probability at the lowest level
 * @param highest the largest failure probability at any level
 */
record BridgeSummary(
    String name,
    double period,
    double levelAtHalf,
    double bearingFirst,
    double unresolved,
    double lowest,
    double highest,
    SimulatedCapacities.Estimate fit) {

  static BridgeSummary of(Subject subject, BridgeResult result, SimulatedCapacities.Estimate fit) {
    double[] probability = result.along(FailurePoint::probability);
    return new BridgeSummary(
        subject.name(),
        subject.bridge().dynamics().firstPeriod(),
        result.levelAtHalf(),
        result.bearingShare(),
        result.unresolved(),
        probability[0],
        Arrays.stream(probability).filter(Double::isFinite).max().orElse(0),
        fit);
  }

  boolean passed() {
    return fit.passed() && unresolved == 0;
  }
}
