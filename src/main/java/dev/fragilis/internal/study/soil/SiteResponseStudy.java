package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.PeerWriter;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.site.SiteMethod.Kind;
import dev.fragilis.internal.site.SiteResponse;
import dev.fragilis.internal.site.SiteResult;
import dev.fragilis.internal.site.SiteResult.LayerResult;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.faults.PgaLevels;
import dev.fragilis.internal.study.motions.IntensityLevels;
import dev.fragilis.internal.study.motions.StudyMotions;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.MotionSurvey;
import dev.fragilis.internal.workflow.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code study: site-response}: carries motions from the base of a soil column to its surface. */
public final class SiteResponseStudy implements Study {
  private static final double[] USUAL_PERIODS = PgaLevels.spaced(0.05, 5, 41);
  private static final int MOST_COLUMNS = 50_000;
  private static final double G = Accelerogram.GRAVITY;

  /** A record and the factor that brings it to a level. */
  private record Input(Recording recording, double level, double scale) {}

  @Override
  public List<String> keys() {
    return List.of("soil", "motions", "intensity", "method", "profiles", "periods");
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    Ground ground = SoilFile.read(file.get("soil"), context);
    List<SiteMethod> methods = methods(file);
    double[] periods = file.find("periods").map(YamlNode::numbers).orElse(USUAL_PERIODS);
    file.find("periods").ifPresent(node -> MotionSurvey.requirePeriods(periods, node.place()));
    List<SoilColumn> columns = columns(file, ground, context.seed());
    List<Recording> recordings = StudyMotions.read(file.get("motions"), context);
    List<Input> inputs = inputs(file, recordings);
    long total = (long) methods.size() * inputs.size() * columns.size();
    if (total > MOST_COLUMNS) {
      throw file.refuse(
          "The study asks for " + total + " soil columns, and keeps at most " + MOST_COLUMNS + ".",
          "Give fewer profiles, levels or motions, or split it.");
    }
    List<SoilCase> cases;
    try (Progress progress = context.console().progress("Soil columns", total)) {
      cases =
          Parallel.map(
              methods.size() * inputs.size(),
              context.threads(),
              i ->
                  analyse(
                      methods.get(i / inputs.size()),
                      inputs.get(i % inputs.size()),
                      columns,
                      periods,
                      output,
                      progress));
    }
    writeResponses(cases, output);
    writeLayers(cases, output);
    writeCurves(cases, periods, output);

    var report =
        new SiteResponseReport(columns, methods, cases, periods, StudyMotions.describe(recordings));
    boolean converged = cases.stream().allMatch(one -> one.checks().unconverged() == 0);
    record.put("passed", converged).put("site_period", ground.mean().period());
    report.tell(new Findings(context), output);
    return Outcome.of(converged);
  }

  private static List<SiteMethod> methods(YamlNode file) {
    if (!file.has("method")) {
      return List.of(SiteMethod.of(Kind.EQUIVALENT_LINEAR));
    }
    List<SiteMethod> methods =
        file.get("method").list().stream()
            .map(node -> SoilFile.method(node, SiteMethod::of))
            .toList();
    if (methods.isEmpty()
        || methods.stream().map(SiteMethod::kind).distinct().count() < methods.size()) {
      throw file.get("method")
          .refuse("Expected one to three different methods.", "List each once.");
    }
    return methods;
  }

  /** Returns the mean profile and then the random ones, which every motion meets alike. */
  private static List<SoilColumn> columns(YamlNode file, Ground ground, long seed) {
    int count = file.find("profiles").map(node -> node.integer(0, MOST_COLUMNS)).orElse(0);
    if (count > 0 && !ground.isRandom()) {
      throw file.get("profiles")
          .refuse(
              "The soil does not say how its velocities scatter.",
              "Add 'random' to it, such as {cov: 0.1}.");
    }
    return IntStream.rangeClosed(0, count)
        .mapToObj(
            i -> i == 0 ? ground.mean() : ground.draw(RandomStreams.of(seed, "soil profile", i)))
        .toList();
  }

  private static List<Input> inputs(YamlNode file, List<Recording> recordings) {
    if (!file.has("intensity")) {
      return recordings.stream().map(one -> new Input(one, Double.NaN, 1)).toList();
    }
    IntensityLevels levels = IntensityLevels.read(file.get("intensity"));
    List<Input> inputs = new ArrayList<>();
    for (Recording one : recordings) {
      double own = levels.of(one.motion());
      Arrays.stream(levels.values())
          .forEach(level -> inputs.add(new Input(one, level, level / own)));
    }
    return inputs;
  }

  private static SoilCase analyse(
      SiteMethod method,
      Input input,
      List<SoilColumn> columns,
      double[] periods,
      OutputFolder output,
      Progress progress) {
    Accelerogram motion = input.recording().motion().scaled(input.scale());
    var response =
        new SiteResponse(
            motion.acceleration(), motion.step(), columns.get(0).layers().size(), method);
    List<SoilRun> runs = new ArrayList<>();
    for (SoilColumn column : columns) {
      SiteResult result = response.of(column);
      Accelerogram surface = Accelerogram.of(motion.step(), result.surface());
      if (runs.isEmpty()) {
        writeSurface(method, input, surface, output);
      }
      runs.add(SoilRun.of(runs.size(), result, surface, periods));
      progress.advance(1);
    }
    return new SoilCase(
        method,
        input.recording().label(),
        input.level(),
        Intensities.pga(motion),
        SoilRun.spectrum(motion, periods),
        runs);
  }

  private static void writeSurface(
      SiteMethod method, Input input, Accelerogram surface, OutputFolder output) {
    String label = input.recording().label();
    String level = Double.isNaN(input.level()) ? "" : "-at-" + Decimals.exact(input.level());
    String name = label.replaceFirst("\\.AT2$", "").replaceAll("[^-+\\p{L}\\p{N}_.]", "_") + level;
    output.write(
        "surface/" + SoilFile.label(method.kind()) + "/" + name + ".AT2",
        PeerWriter.simulated(surface, "Surface motion computed from " + label));
  }

  private static CsvWriter create(OutputFolder output, String name, String... columns) {
    return CsvWriter.create(
        output.file(name),
        Stream.concat(Stream.of("method", "record", "level", "profile"), Stream.of(columns))
            .toList());
  }

  private static void writeResponses(List<SoilCase> cases, OutputFolder output) {
    try (var csv =
        create(
            output,
            "responses.csv",
            "input_pga_g",
            "surface_pga_g",
            "surface_pgv_cm_s",
            "peak_strain",
            "peak_strain_depth",
            "passes",
            "change",
            "converged",
            "past_range")) {
      for (SoilCase one : cases) {
        for (SoilRun run : one.runs()) {
          one.begin(csv, run).numbers(one.inputPga() / G, run.pga() / G, 100 * run.pgv());
          csv.numbers(
              100 * run.mostStrained().peakStrain(),
              run.mostStrained().layer().depth(),
              run.passes(),
              run.change());
          csv.text(String.valueOf(run.checks().unconverged() == 0))
              .text(String.valueOf(run.checks().pastRange() > 0))
              .endRow();
        }
      }
    }
  }

  private static void writeLayers(List<SoilCase> cases, OutputFolder output) {
    try (var csv =
        create(output, "layers.csv", "depth", "vs", "peak_strain", "modulus_ratio", "damping")) {
      for (SoilCase one : cases) {
        for (SoilRun run : one.runs()) {
          for (LayerResult layer : run.layers()) {
            one.begin(csv, run).numbers(layer.layer().depth(), layer.layer().velocity());
            csv.numbers(100 * layer.peakStrain(), layer.modulusRatio(), layer.damping()).endRow();
          }
        }
      }
    }
  }

  private static void writeCurves(List<SoilCase> cases, double[] periods, OutputFolder output) {
    try (var spectra = create(output, "spectra.csv", "period", "input_psa_g", "surface_psa_g");
        var transfer = create(output, "transfer.csv", "frequency", "amplification")) {
      for (SoilCase one : cases) {
        for (SoilRun run : one.runs()) {
          for (int p = 0; p < periods.length; p++) {
            one.begin(spectra, run)
                .numbers(periods[p], one.inputSpectrum()[p] / G, run.spectrum()[p] / G)
                .endRow();
          }
        }
        SoilRun mean = one.runs().get(0);
        for (int f = 0; f < SoilRun.FREQUENCIES.length; f++) {
          one.begin(transfer, mean)
              .numbers(SoilRun.FREQUENCIES[f], mean.amplification()[f])
              .endRow();
        }
      }
    }
  }
}
