package dev.fragilis.internal.structure.pier;

/** The peaks of a column's deformation, m, and of its restoring force, N, in one earthquake. */
public record Demand(double displacement, double shear) {}
