package dev.fragilis.internal.model;

import dev.fragilis.internal.table.Table;

/**
 * A table that a family adds to its run, beside the curves.
 *
 * @param file the name of its file
 * @param caption its heading on the terminal and the page; empty for one that is only written
 */
public record Appendix(String file, String caption, Table table) {}
