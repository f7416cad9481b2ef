package org.moeworkbench.ui.recordings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.ui.widgets.Controls;

/** A list from which the column of one file's height is chosen. */
final class HeightChoice {
  private static final String NONE = "No height";
  private static final String PREFIX = "Height: ";

  private final Combo combo;
  private List<String> headings = List.of();
  private String chosen = "";

  /**
   * @param changed is told of each choice
   */
  HeightChoice(Composite parent, Path file, Runnable changed) {
    combo =
        Controls.combo(
            parent,
            file.getFileName() + " height",
            index -> {
              chosen = index == 0 ? "none" : headings.get(index - 1);
              changed.run();
            });
    combo.setToolTipText("The column that is compared as this file's height");
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(combo);
    Controls.setShown(combo, false);
  }

  /** Returns the mapping that the user has chosen; empty if it is left to the usual names. */
  String chosen() {
    return chosen;
  }

  /** Lists a file's columns, if they are wanted or one has been chosen. */
  void show(FileColumns file, boolean wanted) {
    Optional<String> height = file.inRole(MeasureChoice.HEIGHT);
    headings =
        Stream.concat(file.numeric().stream().map(Heading::text), height.stream())
            .distinct()
            .toList();
    Controls.setChoices(
        combo,
        Stream.concat(Stream.of(NONE), headings.stream().map(heading -> PREFIX + heading)).toList(),
        height.map(headings::indexOf).orElse(-1) + 1);
    Controls.setShown(combo, wanted || !chosen.isEmpty());
    combo.requestLayout();
  }
}
