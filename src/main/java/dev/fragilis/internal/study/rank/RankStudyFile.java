package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.site.SiteMethod.Kind;
import dev.fragilis.internal.study.faults.PgaLevels;
import dev.fragilis.internal.study.faults.Region;
import dev.fragilis.internal.study.rank.RankJob.Settings;
import dev.fragilis.internal.study.soil.SoilFile;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Posteriors;
import java.util.List;
import java.util.stream.Stream;

/**
 * A damage-rank study as its file describes it.
 *
 * @param isTable whether its bridges come from a table
 * @param fits whether to fit fragility curves
 */
record RankStudyFile(
    Region region,
    PgaLevels levels,
    List<Location> locations,
    Settings settings,
    boolean isTable,
    boolean fits) {
  static final List<String> KEYS =
      Stream.concat(
              Region.KEYS.stream(),
              Stream.of(
                  "sites",
                  "site_response",
                  "soil_uncertainty",
                  "pier",
                  "piers",
                  "bridges",
                  "model_errors",
                  "samples",
                  "fragility",
                  "pairs",
                  Posteriors.ACCEPT_KEY))
          .toList();

  private static final int USUAL_SAMPLES = 1000;
  private static final int MOST_SAMPLES = 100_000;

  static RankStudyFile read(YamlNode file, Context context) {
    Region region = Region.read(file, 1, context);
    PgaLevels levels = PgaLevels.read(file);
    boolean isTable = file.has("bridges");
    var settings =
        new Settings(
            file.find("site_response")
                .map(node -> SoilFile.method(node, RankStudyFile::patient))
                .orElse(patient(Kind.FREQUENCY_DEPENDENT)),
            file.find("samples")
                .map(count -> count.integer(region.groupSize(), MOST_SAMPLES))
                .orElse(USUAL_SAMPLES),
            file.find("pairs").map(YamlNode::flag).orElse(!isTable),
            context.seed());
    boolean fits = file.find("fragility").map(YamlNode::flag).orElse(true);
    return new RankStudyFile(
        region, levels, Inventory.read(file, region.shapes(), context), settings, isTable, fits);
  }

  /** A column that does not converge costs its samples, so it gets more passes and more room. */
  private static SiteMethod patient(Kind kind) {
    SiteMethod usual = SiteMethod.of(kind);
    return new SiteMethod(
        kind, usual.inputAt(), usual.strainRatio(), 0.02, 100, usual.strainLimit());
  }
}
