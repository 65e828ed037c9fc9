package dev.fragilis.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The commands, in the order of the help. Each is a picocli command and a {@code
 * Callable<Outcome>}.
 */
final class Commands {
  private Commands() {}

  static Map<String, Class<?>> all() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("init", InitCommand.class);
    commands.put("fit", FitCommand.class);
    commands.put("update", UpdateCommand.class);
    commands.put("predict", PredictCommand.class);
    commands.put("diagnose", DiagnoseCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("export", ExportCommand.class);
    commands.put("prior", PriorCommand.class);
    commands.put("calibrate", CalibrateCommand.class);
    commands.put("plan", PlanCommand.class);
    commands.put("motions", MotionsCommand.class);
    commands.put("run", RunCommand.class);
    commands.put("completion", CompletionCommand.class);
    commands.put("kernel", KernelCommand.class);
    return commands;
  }
}
