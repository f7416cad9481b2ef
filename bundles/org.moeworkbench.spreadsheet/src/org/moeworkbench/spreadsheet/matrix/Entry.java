package org.moeworkbench.spreadsheet.matrix;

/**
 * A figure or a user function from a cell.
 *
 * @param text in the notation; empty if the cell gives none
 * @param source where a figure comes from, or empty
 * @param place the file, sheet and cell
 */
public record Entry(String text, String source, String place) {}
