package dev.fragilis.internal.density.graph;

/** An expression to be summed over some rows. */
public record Term(Expr summand, Rows rows) {}
