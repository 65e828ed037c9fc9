package dev.fragilis.internal.risk.retrofit;

/**
 * A retrofit in a year.
 *
 * @param regret how far taking it lowers the bound that the years' prices give
 */
record Choice(int bridge, int year, double regret) {}
