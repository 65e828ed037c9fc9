package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.risk.RiskTargetedMotion;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.units.Intensity;
import java.util.List;

/**
 * The key {@code risk_targeted}: the design motion for a set risk of collapse within the years.
 *
 * @param factor multiplies the motion, as from the geometric mean to the maximum direction
 */
record DesignMotion(RiskTargetedMotion target, double factor) {
  static DesignMotion read(YamlNode node) {
    node.allowKeys("beta", "at_motion", "probability", "factor");
    return new DesignMotion(
        new RiskTargetedMotion(
            node.get("beta").between(0.01, 3),
            node.find("at_motion").map(value -> value.between(1e-6, 0.999)).orElse(0.1),
            node.find("probability").map(value -> value.between(1e-9, 0.999)).orElse(0.01)),
        node.find("factor").map(YamlNode::positive).orElse(1.0));
  }

  /** Prints the motion and writes its table. */
  void tell(Exposure exposure, Intensity intensity, Findings findings, OutputFolder output) {
    double si = target.solve(exposure.integrals());
    double motion = factor * si / intensity.toSi();
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("risk_targeted.csv"), "motion", "unit", "beta", "probability", "years")) {
      csv.number(motion)
          .text(intensity.unit())
          .numbers(target.beta(), target.probability(), exposure.years())
          .endRow();
    }
    String aim = Percent.of(target.probability()) + " in " + exposure.span();
    if (Double.isNaN(motion)) {
      findings.warn(
          "There is no risk-targeted motion: the hazard curve's shaking is itself rarer than "
              + aim
              + ".");
      return;
    }
    Coverage.warnings(
            exposure.site(),
            exposure.integrals(),
            List.of(target.fragility(si)),
            "the risk-targeted motion",
            intensity)
        .forEach(findings::warn);
    findings.answer(
        "The risk-targeted motion, for collapse at "
            + aim
            + ", is "
            + Decimals.brief(motion)
            + " "
            + intensity.unit()
            + ".");
  }
}
