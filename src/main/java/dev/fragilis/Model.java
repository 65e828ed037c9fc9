package dev.fragilis;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Estimates;
import dev.fragilis.internal.workflow.Method;
import dev.fragilis.internal.workflow.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A model with its priors and data: one of a family, or one declared in the language or by a {@link
 * ModelBuilder}. Instances are immutable. Every method throws {@link InputException} for bad input.
 */
public final class Model {
  private static final String IN_MEMORY = "model";

  final String name;
  final Setup setup;
  private final ModelFile file;

  private Model(String name, ModelFile file, Setup setup) {
    this.name = name;
    this.file = file;
    this.setup = setup;
  }

  /** Reads a model file, with the data and priors that it names. */
  public static Model read(Path modelFile) {
    ModelFile file = ModelFile.of(YamlNode.read(modelFile));
    return new Model(OutputFolder.nameFor(modelFile), file, file.setUp());
  }

  /**
   * Returns the model that some YAML describes, such as {@code family: fragility}, on some data.
   */
  public static Model fromYaml(String yaml, Data data) {
    return of(YamlNode.parse(yaml, IN_MEMORY, Path.of("")), data);
  }

  /** Returns the model that some statements of the model language declare, on some data. */
  public static Model parse(String statements, Data data) {
    return of(
        YamlNode.parse("{}", IN_MEMORY, Path.of("")).with("model", YamlNode.of(statements)), data);
  }

  private static Model of(YamlNode node, Data data) {
    ModelFile file = ModelFile.of(node);
    return new Model(IN_MEMORY, file, file.setUp(data.table));
  }

  /** Returns this model on other data. Defaults that come from the data are taken afresh. */
  public Model withData(Data data) {
    return new Model(name, file, file.setUp(data.table));
  }

  /** Returns this model with another prior for one parameter. */
  public Model withPrior(String parameter, Distribution prior) {
    YamlNode priors = file.node().find("priors").orElse(YamlNode.mapping());
    return with(file.with("priors", priors.with(parameter, YamlNode.of(prior.toString()))));
  }

  /** Returns this model with the priors of a prior file in place of its own. */
  public Model withPriors(Path priorFile) {
    return with(file.withPriors(priorFile));
  }

  private Model with(ModelFile changed) {
    return new Model(name, changed, changed.setUp(setup.data()));
  }

  /** Returns the defaults that were taken, the rows that were left out, and any warnings. */
  public List<String> notes() {
    Remarks remarks = setup.remarks();
    return Stream.of(
            setup.data().notes(),
            remarks.defaultPriorSentences(),
            remarks.notes(),
            remarks.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns the names of the parameters, in the order of the coordinates of {@link #logDensity}.
   */
  public List<String> parameters() {
    return setup.model().parameterNames();
  }

  /**
   * Returns the log posterior density over unconstrained coordinates, Jacobians included. A
   * parameter with one bound is the log of its distance from it; one with two is the logit of its
   * place between them. The instance owns buffers, so it serves one thread.
   */
  public LogDensity logDensity() {
    return new FreeSpace(setup.model()).posterior().rowByRow().newDensity();
  }

  /** Samples the posterior with the default options. */
  public FittedModel fit() {
    return fit(Options.defaults());
  }

  /** Samples the posterior. */
  public FittedModel fit(Options options) {
    return new FittedModel(
        Run.fit(name, setup, options.settings, Thresholds.standard(), Console.SILENT), options);
  }

  /** Returns the maximum of the likelihood. */
  public Maximum maximumLikelihood() {
    return new Maximum(Estimates.of(setup, Method.MLE));
  }

  /** Returns the mode of the posterior, on the parameters' own scale. */
  public Maximum mode() {
    return new Maximum(Estimates.of(setup, Method.MAP));
  }

  /** Returns the model file, without its data, and with every default written out. */
  @Override
  public String toString() {
    return setup.file().toYaml();
  }
}
