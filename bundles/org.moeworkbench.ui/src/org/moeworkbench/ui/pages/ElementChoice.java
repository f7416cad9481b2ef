package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.widgets.Controls;

/** A list of elements that keeps its choice while they change. Its first entry stands for none. */
final class ElementChoice {
  /** A longer list is of no use, and slow. */
  static final int MOST = 600;

  private final Combo combo;
  private final String none;
  private List<Element> elements = List.of();

  ElementChoice(Composite row, String name, String none) {
    combo = Controls.combo(row, name, index -> {});
    GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(combo);
    this.none = none;
  }

  private Optional<Element> chosen() {
    return combo.getSelectionIndex() > 0
        ? Optional.of(elements.get(combo.getSelectionIndex() - 1))
        : Optional.empty();
  }

  @Nullable
  String id() {
    return chosen().map(Element::getId).orElse(null);
  }

  void offer(Stream<? extends Element> offered) {
    Optional<Element> before = chosen();
    elements = offered.limit(MOST).map(Element.class::cast).toList();
    Controls.setChoices(
        combo,
        Stream.concat(
                Stream.of(none),
                elements.stream().map(element -> Names.cut(Labels.text(element), 60)))
            .toList(),
        before.map(elements::indexOf).orElse(-1) + 1);
  }
}
