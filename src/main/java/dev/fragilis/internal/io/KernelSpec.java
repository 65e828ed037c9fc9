package dev.fragilis.internal.io;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.fragilis.InputException;
import dev.fragilis.internal.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The file by which Jupyter finds and starts the Java kernel. */
public final class KernelSpec {
  /** Named, not linked, so that no command loads JShell. */
  public static final String MAIN_CLASS = "dev.fragilis.internal.notebook.KernelMain";

  private KernelSpec() {}

  /** Returns the folder in which Jupyter keeps a user's kernels. */
  public static Path userKernels(Map<String, String> environment, String system, Path home) {
    String chosen = environment.getOrDefault("JUPYTER_DATA_DIR", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen, "kernels");
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Jupyter/kernels");
    }
    boolean windows = system.startsWith("Windows");
    String data = environment.getOrDefault(windows ? "APPDATA" : "XDG_DATA_HOME", "");
    Path usual = home.resolve(windows ? "AppData/Roaming" : ".local/share");
    return (data.isEmpty() ? usual : Path.of(data)).resolve("jupyter/kernels");
  }

  /** Registers a kernel that runs this Java with this class path, and returns its folder. */
  public static Path install(Path kernels) {
    Path folder = kernels.resolve(Product.NAME);
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve("kernel.json"), json() + "\n");
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "The kernel could not be registered: " + TextFile.reason(e) + ".",
          "Choose another place with --prefix.");
    }
    return folder;
  }

  private static String json() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    JsonArray command = new JsonArray();
    List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-Djava.awt.headless=true",
            "-Dslf4j.internal.verbosity=ERROR",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            "-cp",
            classPath,
            MAIN_CLASS,
            "{connection_file}")
        .forEach(command::add);
    JsonObject spec = new JsonObject();
    spec.add("argv", command);
    spec.addProperty("display_name", "Java (Fragilis)");
    spec.addProperty("language", "java");
    spec.addProperty("interrupt_mode", "message");
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec);
  }
}
