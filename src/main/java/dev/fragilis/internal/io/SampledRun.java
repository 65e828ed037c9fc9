package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.posterior.Draws;
import java.nio.file.Files;
import java.nio.file.Path;

/** A run folder's record and draws, for tools that need no model. */
public record SampledRun(YamlNode record, Draws draws) {
  /** Reads a run folder, refusing one that holds no draws. */
  public static SampledRun read(Path folder) {
    YamlNode record = RunRecord.read(folder);
    Path file = folder.resolve(DrawsCsv.FILE);
    if (Files.exists(file)) {
      return new SampledRun(record, DrawsCsv.read(RunFiles.checked(folder, DrawsCsv.FILE)));
    }
    if (record.find("files").filter(files -> files.texts().contains(DrawsCsv.FILE)).isPresent()) {
      throw RunRecord.damaged(folder, DrawsCsv.FILE + " is missing");
    }
    throw new InputException(
        folder.toString(),
        "This run holds no draws.",
        "Give a folder written by fit with --method mcmc, or by update.");
  }

  public int maxDepth() {
    return record
        .find("settings")
        .flatMap(settings -> settings.find("max_depth"))
        .map(node -> node.integer(1, Integer.MAX_VALUE))
        .orElse(Diagnosis.USUAL_MAX_DEPTH);
  }
}
