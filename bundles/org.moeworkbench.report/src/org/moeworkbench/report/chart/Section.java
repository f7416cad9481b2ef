package org.moeworkbench.report.chart;

import java.util.List;

/**
 * A part of the report under one heading.
 *
 * @param table rows of text with the header first; none for no table
 */
public record Section(
    String title, List<String> sentences, List<List<String>> table, List<Chart> charts) {}
