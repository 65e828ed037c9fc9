package dev.fragilis.internal.study;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import java.util.List;

/** A kind of study. It is registered by one line in {@link Studies}. */
public interface Study {
  /** Returns the keys that its file may have, besides {@code study}. */
  List<String> keys();

  /**
   * Runs the study: prints its results, and writes its tables and, where the context asks for one,
   * its {@code report.html}. The caller writes {@code run.json} and commits the folder.
   *
   * @param file the study file, whose top-level keys have been checked
   * @param record holds the file's settings already, and gets the hashes of its inputs afterwards
   */
  Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record);
}
