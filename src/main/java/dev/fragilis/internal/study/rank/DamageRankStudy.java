package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.workflow.Campaigns;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import java.util.List;

/** {@code study: damage-rank}: the probability of each rank of damage to RC piers, site by site. */
public final class DamageRankStudy implements Study {
  @Override
  public List<String> keys() {
    return RankStudyFile.KEYS;
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    RankStudyFile study = RankStudyFile.read(file, context);
    var job = new RankJob(study.region(), study.locations(), study.levels().si(), study.settings());
    RankFindings findings;
    try (var tables = new RankTables(output, study.levels(), study.settings().samples())) {
      findings = new RankFindings(study, tables, output);
      Campaigns.run(job, "Sites and levels", context, output, findings::accept);
    }
    boolean passed = findings.passed();
    record
        .put("measure", "pga")
        .put("unit", study.levels().unit().unit())
        .put("simulated", true)
        .put("passed", passed);
    findings.effort().writeTo(record);

    context.console().note(findings.effort().table() + "\n");
    new RankReport(study, findings).tell(new Findings(context), output);
    return Outcome.of(passed);
  }
}
