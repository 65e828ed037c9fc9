package dev.fragilis.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "prior",
    description = "Build a prior, see what it implies, and measure how much it matters.",
    subcommands = {
      PriorElicitCommand.class,
      PriorCheckCommand.class,
      PriorSensitivityCommand.class,
      PriorFitCommand.class
    })
final class PriorCommand {}
