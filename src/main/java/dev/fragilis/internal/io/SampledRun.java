package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.posterior.Draws;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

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
    return setting("max_depth").orElse(Diagnosis.USUAL_MAX_DEPTH);
  }

  public int warmup() {
    return setting("warmup").orElse(0);
  }

  public long seed() {
    String text = record.get("seed").text();
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw record.get("seed").refuse("This is not a seed.", "Restore the run from a copy.");
    }
  }

  private Optional<Integer> setting(String key) {
    return record
        .find("settings")
        .flatMap(settings -> settings.find(key))
        .map(node -> node.integer(0, Integer.MAX_VALUE));
  }
}
