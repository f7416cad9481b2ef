package org.moeworkbench.ui.grid;

/** A cell's place in a sheet. Row 0 holds the headings, and column 0 the names. */
public record Position(int row, int column) {}
