package dev.fragilis;

import dev.fragilis.internal.workflow.Briefing;
import dev.fragilis.internal.workflow.Listing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a tool of the {@link Workbench} found. Instances are immutable. */
public final class Report {
  private final String command;
  private final Briefing briefing;
  private final Options options;

  Report(String command, Briefing briefing, Options options) {
    this.command = command;
    this.briefing = briefing;
    this.options = options;
  }

  /** Returns whether the tool's own checks passed; {@link #toString} says why not. */
  public boolean passed() {
    return briefing.passed();
  }

  /**
   * Returns the table that the command writes as {@code name.csv}.
   *
   * @throws InputException if there is none of that name
   */
  public Data table(String name) {
    Map<String, Listing> tables = briefing.tables();
    int index = Lookup.indexOf(name, List.copyOf(tables.keySet()), "table");
    return new Data(List.copyOf(tables.values()).get(index).table(name));
  }

  /**
   * Returns the plot that the command writes as {@code plots/name.png}.
   *
   * @throws InputException if there is none of that name
   */
  public Plot plot(String name) {
    return Plot.named(name, briefing.figures());
  }

  /** Writes the command's folder, with {@code priors.yaml} if the tool made a prior. */
  public void write(Path folder) {
    briefing.write(command, options.context(folder));
  }

  /** Returns what the command prints, which ends in the verdict. */
  @Override
  public String toString() {
    return briefing.text();
  }
}
