package dev.fragilis.internal.study;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.study.faults.HazardStudy;
import dev.fragilis.internal.study.ida.IdaStudy;
import dev.fragilis.internal.study.motions.MotionsStudy;
import dev.fragilis.internal.study.network.EventTreeStudy;
import dev.fragilis.internal.study.rank.DamageRankStudy;
import dev.fragilis.internal.study.retrofit.RetrofitStudy;
import dev.fragilis.internal.study.risk.RiskStudy;
import dev.fragilis.internal.study.soil.SiteResponseStudy;
import dev.fragilis.internal.study.transitions.TransitionsStudy;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The kinds of study, and what running any of them involves. */
public final class Studies {
  private Studies() {}

  private static Map<String, Supplier<Study>> kinds() {
    Map<String, Supplier<Study>> kinds = new TreeMap<>();
    kinds.put("ida", IdaStudy::new);
    kinds.put("motions", MotionsStudy::new);
    kinds.put("risk", RiskStudy::new);
    kinds.put("retrofit", RetrofitStudy::new);
    kinds.put("transitions", TransitionsStudy::new);
    kinds.put("event-tree", EventTreeStudy::new);
    kinds.put("hazard", HazardStudy::new);
    kinds.put("site-response", SiteResponseStudy::new);
    kinds.put("damage-rank", DamageRankStudy::new);
    return kinds;
  }

  /** Runs a study file and writes its folder. */
  public static Outcome run(Path path, Context context) {
    YamlNode file = context.readYaml(path);
    if (!file.has("study") && (file.has("family") || file.has("model"))) {
      throw file.refuse("This is a model, not a study.", "Use: fragilis fit " + path);
    }
    Map<String, Supplier<Study>> kinds = kinds();
    String kind = file.get("study").choice(kinds.keySet());
    Study study = Objects.requireNonNull(kinds.get(kind)).get();
    file.allowKeys(Stream.concat(Stream.of("study"), study.keys().stream()).toList());
    try (OutputFolder output = context.openOutput(OutputFolder.nameFor(path))) {
      RunRecord record = new RunRecord(kind, context.seed()).settings(file);
      Outcome outcome = study.run(file, context, output, record);
      for (Path input : file.inputs()) {
        output.protect(input);
        record.hash(input);
      }
      context.console().result("\nWrote " + output.commit(record));
      return outcome;
    }
  }
}
