package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.Product;
import dev.fragilis.internal.workflow.Outcome;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes commands and flags in bash and zsh.")
final class CompletionCommand implements Callable<Outcome> {
  @Spec private @Nullable CommandSpec command;

  @Override
  public Outcome call() {
    Objects.requireNonNull(command)
        .commandLine()
        .getOut()
        .print(AutoComplete.bash(Product.NAME, Main.commandLine("")));
    return Outcome.DONE;
  }
}
