package org.moeworkbench.spreadsheet.matrix;

import java.util.List;

/**
 * A decision matrix.
 *
 * @param name the file's, and for a workbook the sheet's
 * @param title the text above the matrix, or empty
 * @param hasWeights whether the sheet states any
 * @param notes how the sheet was understood
 */
public record Matrix(
    String name,
    String title,
    MatrixNode top,
    List<Label> users,
    List<Label> systems,
    boolean hasWeights,
    SheetTotals totals,
    List<String> notes,
    List<String> warnings) {}
