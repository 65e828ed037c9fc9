package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Expressions laid out in order of evaluation, with their buffers: it allocates nothing once built,
 * and serves one thread.
 *
 * <p>An evaluation is {@link #start}, then for each block {@link #forward} and perhaps {@link
 * #backward}, then perhaps {@link #finish}. What is the same in every row is computed once, and
 * spread over a block where rows need it.
 */
final class Tape {
  /**
   * Vector code is slow for the second or so that the JIT takes to compile it, and a fit has some
   * 20,000 evaluations. A tape turns to it only if it would save this many nanoseconds an
   * evaluation, and only once {@link #SAVING_BEFORE_VECTORS} have been forgone. Both are counts,
   * not timings, so that every run turns at the same evaluation.
   */
  private static final long SAVING_WORTH_VECTORS = 60_000;

  private static final long SAVING_BEFORE_VECTORS = 10_000_000;

  private record Step(Op op, Call call) {}

  /** Passes a node's adjoint to an operand; the first edge to reach an operand overwrites it. */
  private record Edge(Op op, Call call, int operand, boolean overwrites) {}

  private record Spread(Call uniform, Call block) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Load(Call call, double[][] blocks) {}

  /** An element of the input, or in each row the element that an index adds to the offset. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Gather(Call call, int offset, int[][] index) {}

  private final Blocks blocks;
  private final int width;
  private final Call.Toolbox uniformTools = new Call.Toolbox(1);
  private final Call.Toolbox rowTools;
  private final Gather[] inputs;
  private final Load[] columns;
  private final Gather[] gathers;
  private final Step[] uniformSteps;
  private final Step[] rowSteps;
  private final Spread[] spreads;
  private final Edge[] uniformEdges;
  private final Edge[] rowEdges;
  private final Call[] roots;
  private final double[][] accumulated;
  private final long saving;
  private long forgone;

  /** Lays out distinct expressions. */
  Tape(List<Expr> expressions, Blocks blocks) {
    this.blocks = blocks;
    width = Math.min(blocks.rowCount(), Kernels.BLOCK);
    rowTools = new Call.Toolbox(Kernels.capacity(width));
    Layout layout = new Layout();
    for (Expr part : Expr.partsOf(expressions)) {
      layout.add(part);
    }
    roots = new Call[expressions.size()];
    for (int k = 0; k < roots.length; k++) {
      roots[k] = layout.overRows(expressions.get(k));
    }
    inputs = layout.inputs.toArray(new Gather[0]);
    columns = layout.columns.toArray(new Load[0]);
    gathers = layout.gathers.toArray(new Gather[0]);
    uniformSteps = layout.uniformSteps.toArray(new Step[0]);
    rowSteps = layout.rowSteps.toArray(new Step[0]);
    spreads = layout.spreads.toArray(new Spread[0]);
    Set<Call> written = new HashSet<>(layout.accumulating);
    written.addAll(Arrays.asList(roots));
    rowEdges = edges(rowSteps, written);
    uniformEdges = edges(uniformSteps, written);
    accumulated = adjoints(layout.accumulating);
    saving = layout.vectorGain * blocks.rowCount();
  }

  void start(double[] input) {
    if (saving >= SAVING_WORTH_VECTORS && forgone < SAVING_BEFORE_VECTORS) {
      forgone += saving;
      if (forgone >= SAVING_BEFORE_VECTORS) {
        rowTools.vectorise();
      }
    }
    for (Gather load : inputs) {
      load.call.value[0] = input[load.offset];
    }
    for (Step step : uniformSteps) {
      step.op.apply(step.call, 1);
    }
    for (Spread spread : spreads) {
      Arrays.fill(spread.block.value, 0, width, spread.uniform.value[0]);
    }
  }

  void forward(int block, double[] input) {
    int n = blocks.length(block);
    for (Load load : columns) {
      load.call.value = load.blocks[block];
    }
    for (Gather load : gathers) {
      gather(input, load.offset, load.index[block], load.call.value, n);
    }
    for (Step step : rowSteps) {
      step.op.apply(step.call, n);
    }
  }

  /** Returns an expression's values over the last block. */
  double[] value(int root) {
    return roots[root].value;
  }

  /** Forgets the derivatives gathered so far; call it before the first {@link #backward}. */
  void clearAdjoints() {
    for (double[] adjoint : accumulated) {
      Arrays.fill(adjoint, 0);
    }
  }

  /**
   * Gathers the derivatives of the weighted sum of the expressions over the last block.
   *
   * @param weights by expression, block and row
   * @param careful whether 0 times an infinite derivative is taken as 0, which is slower
   */
  void backward(int block, double[][][] weights, double[] gradient, boolean careful) {
    int n = blocks.length(block);
    for (int k = 0; k < roots.length; k++) {
      double[] adjoint = roots[k].adjoint;
      if (adjoint != null && roots[k].accumulates) {
        Arithmetic.addProduct(weights[k][block], Arithmetic.ONES, adjoint, n);
      } else if (adjoint != null) {
        System.arraycopy(weights[k][block], 0, adjoint, 0, n);
      }
    }
    for (Edge edge : rowEdges) {
      pass(edge, n, careful);
    }
    for (Gather load : gathers) {
      scatter(load.call.adjoint(), load.offset, load.index[block], gradient, n);
    }
  }

  /** Adds the rest of the derivatives to the gradient, after the last block. */
  void finish(double[] gradient, boolean careful) {
    for (Spread spread : spreads) {
      if (spread.uniform.adjoint != null) {
        spread.uniform.adjoint[0] += Arithmetic.sum(spread.block.adjoint(), width);
      }
    }
    for (Edge edge : uniformEdges) {
      pass(edge, 1, careful);
    }
    for (Gather load : inputs) {
      gradient[load.offset] += load.call.adjoint()[0];
    }
  }

  private static void pass(Edge edge, int n, boolean careful) {
    double[] from = edge.call.adjoint();
    double[] partial = edge.op.partial(edge.call, edge.operand);
    double[] to = edge.call.operands[edge.operand].adjoint();
    if (careful) {
      for (int i = 0; i < n; i++) {
        double share = from[i] == 0 || partial[i] == 0 ? 0 : from[i] * partial[i];
        to[i] = edge.overwrites ? share : to[i] + share;
      }
    } else if (edge.overwrites) {
      Arithmetic.multiply(from, partial, to, n);
    } else {
      Arithmetic.addProduct(from, partial, to, n);
    }
  }

  private static void gather(double[] input, int offset, int[] index, double[] value, int n) {
    for (int i = 0; i < n; i++) {
      value[i] = input[offset + index[i]];
    }
  }

  private static void scatter(double[] adjoint, int offset, int[] index, double[] gradient, int n) {
    for (int i = 0; i < n; i++) {
      gradient[offset + index[i]] += adjoint[i];
    }
  }

  private static Edge[] edges(Step[] steps, Set<Call> written) {
    List<Edge> edges = new ArrayList<>();
    for (int s = steps.length - 1; s >= 0; s--) {
      Call call = steps[s].call;
      for (int k = 0; call.adjoint != null && k < call.operands.length; k++) {
        if (call.operands[k].adjoint != null) {
          edges.add(new Edge(steps[s].op, call, k, written.add(call.operands[k])));
        }
      }
    }
    return edges.toArray(new Edge[0]);
  }

  private static double[][] adjoints(List<Call> calls) {
    double[][] adjoints = new double[calls.size()][];
    for (int k = 0; k < adjoints.length; k++) {
      adjoints[k] = calls.get(k).adjoint();
    }
    return adjoints;
  }

  /** Gives each part of the expressions its buffers and its place in the order. */
  private final class Layout {
    final Map<Expr, Call> calls = new HashMap<>();
    final Map<Expr, Call> spreadCalls = new HashMap<>();
    final List<Gather> inputs = new ArrayList<>();
    final List<Load> columns = new ArrayList<>();
    final List<Gather> gathers = new ArrayList<>();
    final List<Step> uniformSteps = new ArrayList<>();
    final List<Step> rowSteps = new ArrayList<>();
    final List<Spread> spreads = new ArrayList<>();
    final List<Call> accumulating = new ArrayList<>();
    long vectorGain;

    void add(Expr part) {
      boolean byRow = part.variesByRow();
      Call[] operands = new Call[part.operands().size()];
      boolean active = part instanceof Expr.Input;
      for (int k = 0; k < operands.length; k++) {
        Expr operand = part.operands().get(k);
        operands[k] = byRow ? overRows(operand) : call(operand);
        active |= operands[k].adjoint != null && !((Expr.Apply) part).op.isStep();
      }
      Call call = newCall(operands, byRow, active, !byRow);
      calls.put(part, call);
      if (part instanceof Expr.Constant constant) {
        call.value[0] = constant.value;
      } else if (part instanceof Expr.Column column) {
        columns.add(new Load(call, blocks.column(column.name)));
      } else if (part instanceof Expr.Input input && input.indexColumn != null) {
        gathers.add(new Gather(call, input.offset, blocks.index(input.indexColumn)));
      } else if (part instanceof Expr.Input input) {
        inputs.add(new Gather(call, input.offset, new int[0][]));
      } else if (part instanceof Expr.Apply applied) {
        (byRow ? rowSteps : uniformSteps).add(new Step(applied.op, call));
        vectorGain += byRow ? applied.op.vectorGain() : 0;
      }
    }

    Call overRows(Expr part) {
      Call call = call(part);
      if (part.variesByRow() || blocks.rowCount() == 1) {
        return call;
      }
      Call spread = spreadCalls.get(part);
      if (spread == null) {
        spread = newCall(new Call[0], true, call.adjoint != null, true);
        spreadCalls.put(part, spread);
        if (part instanceof Expr.Constant constant) {
          Arrays.fill(spread.value, constant.value);
        } else {
          spreads.add(new Spread(call, spread));
        }
      }
      return spread;
    }

    private Call call(Expr part) {
      return Objects.requireNonNull(calls.get(part));
    }

    private Call newCall(Call[] operands, boolean byRow, boolean active, boolean accumulates) {
      Call call =
          new Call(operands, byRow ? Kernels.capacity(width) : 1, byRow ? rowTools : uniformTools);
      call.accumulates = accumulates;
      if (active) {
        call.adjoint = new double[byRow ? width : 1];
        if (accumulates) {
          accumulating.add(call);
        }
      }
      return call;
    }
  }
}
