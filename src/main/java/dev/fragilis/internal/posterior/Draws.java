package dev.fragilis.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Named columns of draws from chains of equal length. A column whose name ends in {@code __} is the
 * sampler's; the rest are variables. Immutable: arrays are copied on the way in and out.
 */
public final class Draws {
  /** The log density, up to a constant. */
  public static final String LOG_DENSITY = "lp__";

  /** The mean acceptance probability of a transition. */
  public static final String ACCEPTANCE = "accept_stat__";

  /** The leapfrog step. */
  public static final String STEP_SIZE = "stepsize__";

  /** The number of times that NUTS doubled its trajectory. */
  public static final String TREE_DEPTH = "treedepth__";

  /** The number of leapfrog steps. */
  public static final String LEAPFROG_STEPS = "n_leapfrog__";

  /** One where the trajectory diverged, otherwise zero. */
  public static final String DIVERGENT = "divergent__";

  /** The Hamiltonian at the draw. */
  public static final String ENERGY = "energy__";

  private final int chainCount;
  private final int drawsPerChain;
  private final Map<String, double[]> columns;
  private final List<String> variables;
  private final List<String> samplerColumns;

  private Draws(Builder builder) {
    chainCount = builder.chainCount;
    drawsPerChain = builder.drawsPerChain;
    columns = new LinkedHashMap<>(builder.columns);
    List<String> ofModel = new ArrayList<>();
    List<String> ofSampler = new ArrayList<>();
    for (String name : columns.keySet()) {
      (name.endsWith("__") ? ofSampler : ofModel).add(name);
    }
    variables = List.copyOf(ofModel);
    samplerColumns = List.copyOf(ofSampler);
  }

  /** Starts a set of draws of the given shape. */
  public static Builder builder(int chainCount, int drawsPerChain) {
    return new Builder(chainCount, drawsPerChain);
  }

  public int chainCount() {
    return chainCount;
  }

  public int drawsPerChain() {
    return drawsPerChain;
  }

  /** Returns the number of draws in all chains together. */
  public int size() {
    return chainCount * drawsPerChain;
  }

  /** Returns the variables' names, in the order in which they were added. */
  public List<String> variables() {
    return variables;
  }

  /** Returns the names that end in {@code __}. */
  public List<String> samplerColumns() {
    return samplerColumns;
  }

  /** Returns the variables, then the sampler's columns. */
  public List<String> names() {
    List<String> names = new ArrayList<>(variables);
    names.addAll(samplerColumns);
    return names;
  }

  /** Says whether there is a variable or sampler column of this name. */
  public boolean has(String name) {
    return columns.containsKey(name);
  }

  /** Returns a column's draws, one chain after another. */
  public double[] column(String name) {
    return stored(name).clone();
  }

  /** Returns a column's draws as {@code [chain][iteration]}. */
  public double[][] chains(String name) {
    double[] pooled = stored(name);
    double[][] chains = new double[chainCount][];
    for (int c = 0; c < chainCount; c++) {
      chains[c] = Arrays.copyOfRange(pooled, c * drawsPerChain, (c + 1) * drawsPerChain);
    }
    return chains;
  }

  /** Returns one value; {@code draw} counts from 0 through all chains. */
  public double value(String name, int draw) {
    return stored(name)[draw];
  }

  public double mean(String name) {
    return Statistics.mean(stored(name));
  }

  public double sd(String name) {
    return Statistics.sd(stored(name));
  }

  public double quantile(String name, double probability) {
    return Statistics.quantile(stored(name), probability);
  }

  private double[] stored(String name) {
    double[] column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException("no draws of " + name + "; there are " + variables);
    }
    return column;
  }

  /** Collects columns in order. */
  public static final class Builder {
    private final int chainCount;
    private final int drawsPerChain;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    private Builder(int chainCount, int drawsPerChain) {
      if (chainCount < 1 || drawsPerChain < 1) {
        throw new IllegalArgumentException("draws need at least one chain of one draw");
      }
      this.chainCount = chainCount;
      this.drawsPerChain = drawsPerChain;
    }

    /** Adds a column given one chain after another. */
    public Builder add(String name, double[] pooled) {
      if (pooled.length != (long) chainCount * drawsPerChain) {
        throw wrongShape(name);
      }
      if (columns.putIfAbsent(name, pooled.clone()) != null) {
        throw new IllegalArgumentException("two columns are named " + name);
      }
      return this;
    }

    /** Adds a column given as {@code [chain][iteration]}. */
    public Builder add(String name, double[][] chains) {
      for (double[] chain : chains) {
        if (chain.length != drawsPerChain) {
          throw wrongShape(name);
        }
      }
      return add(name, Statistics.pool(chains));
    }

    public Draws build() {
      return new Draws(this);
    }

    private IllegalArgumentException wrongShape(String name) {
      return new IllegalArgumentException(
          name + " is not " + chainCount + " chains of " + drawsPerChain + " draws");
    }
  }
}
