package org.moeworkbench.io.table;

import java.util.function.Predicate;

/**
 * What a reader knows of the columns that a table may have.
 *
 * @param isKnown whether a heading is one that is looked for, which helps to find the header
 * @param holdsLabels whether a column's cells may start like a comment, as the id #7 does
 */
public record ExpectedColumns(Predicate<Heading> isKnown, Predicate<Heading> holdsLabels) {}
