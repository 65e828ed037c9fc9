package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.campaign.Job;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.units.Intensity;
import java.io.Serializable;

/**
 * Many bridges, in pieces of one bridge each. A piece also fits the bridge's fragility, so that
 * nothing but writing is left for the one process that gathers them.
 *
 * @param details whether the responses to each record come back too
 */
record InventoryJob(RecordJob analyses, Intensity intensity, boolean details)
    implements Job<InventoryJob.Finding> {

  /** What a piece returns. */
  record Finding(BridgeResult result, SimulatedCapacities.Estimate fit) implements Serializable {}

  @Override
  public int pieces() {
    return analyses.subjects().size();
  }

  @Override
  public Finding run(int bridge) {
    BridgeResult result = analyses.runAll(bridge);
    SimulatedCapacities.Estimate fit = result.capacitiesIn(intensity).estimate(analyses.seed());
    return new Finding(details ? result : result.withoutResponses(), fit);
  }
}
