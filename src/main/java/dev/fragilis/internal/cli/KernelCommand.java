package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.KernelSpec;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "kernel",
    description = "Use Fragilis from Jupyter notebooks.",
    subcommands = KernelCommand.Install.class)
final class KernelCommand {
  @Command(name = "install", description = "Register the Java kernel with Jupyter.")
  static final class Install implements Callable<Outcome> {
    @Spec private @Nullable CommandSpec command;

    @Option(
        names = "--prefix",
        paramLabel = "DIR",
        description =
            "Install under DIR/share/jupyter, as for a virtual environment (default: for this user).")
    private @Nullable Path prefix;

    @Option(
        names = {"-q", "--quiet"},
        description = "Print nothing.")
    private boolean quiet;

    @Override
    public Outcome call() {
      Map<String, String> environment = System.getenv();
      Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
      Path folder =
          KernelSpec.install(
              prefix == null
                  ? KernelSpec.userKernels(environment, System.getProperty("os.name"), home)
                  : prefix.resolve("share/jupyter/kernels"));
      if (!quiet) {
        Objects.requireNonNull(command)
            .commandLine()
            .getOut()
            .println(
                "Registered the kernel 'Java (Fragilis)' in "
                    + folder
                    + "\nRegister it again if you move Fragilis or Java.");
      }
      return Outcome.DONE;
    }
  }
}
