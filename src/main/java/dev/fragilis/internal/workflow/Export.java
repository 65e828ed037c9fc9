package dev.fragilis.internal.workflow;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.StanCsv;
import dev.fragilis.internal.text.Choices;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Hands a run to other tools. */
public final class Export {
  /** Writes a run in one outside format. */
  interface Format {
    /** Writes the files, and returns a sentence that says what they are. */
    String write(Path run, OutputFolder output, Context context);
  }

  private Export() {}

  private static Map<String, Format> registry() {
    Map<String, Format> formats = new LinkedHashMap<>();
    formats.put("stan-csv", Export::stanCsv);
    formats.put("nrml", ExchangeExport::nrml);
    formats.put("pelicun", ExchangeExport::pelicun);
    return formats;
  }

  /** Returns the names that {@code --format} takes. */
  public static List<String> formats() {
    return List.copyOf(registry().keySet());
  }

  /** Writes a folder that holds the run in the named format. */
  public static Outcome run(Path run, String asked, Context context) {
    String formatName = Choices.pick(asked, formats(), "--format");
    Format format = Objects.requireNonNull(registry().get(formatName));
    try (OutputFolder output = context.openOutput(OutputFolder.nameFor(run) + "-" + formatName)) {
      output.protect(run);
      context.console().result(format.write(run, output, context));
      RunRecord record = new RunRecord("export", context.seed()).setting("format", formatName);
      context.console().result("\nWrote " + output.commit(record.hash(run)));
      return Outcome.DONE;
    }
  }

  private static String stanCsv(Path folder, OutputFolder output, Context context) {
    Run run = RunFolder.open(folder);
    Sampling sampling = run.sampling();
    new StanCsv(
            run.draws(),
            run.name(),
            sampling.settings(),
            sampling.tunings().stream().map(Sampling.Tuning::stepSize).toList(),
            sampling.tunings().stream().map(Sampling.Tuning::metric).toList(),
            sampling.seconds())
        .write(output.path());
    return Spelling.count(run.draws().chainCount(), "chain")
        + " as Stan CSV, one file each. "
        + StanCsv.NAMES_FILE
        + " gives the variable in each column.";
  }
}
