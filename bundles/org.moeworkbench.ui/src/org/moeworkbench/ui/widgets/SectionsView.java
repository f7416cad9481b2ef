package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.text.TextTable;

/** Shows the report's sections: sentences, tables, and charts side by side as far as they fit. */
public final class SectionsView {
  private static final int LEAST_CHART_WIDTH = 430;
  private static final int MOST_ROWS = 60;

  private final Scroller scroller;
  private final List<Composite> galleries = new ArrayList<>();

  /** Adds it to a parent. */
  public SectionsView(Composite parent) {
    scroller = new Scroller(parent);
    scroller.scrollByKeys();
    Controls.named(scroller.body(), "sections");
    scroller.body().getParent().addListener(SWT.Resize, event -> arrange());
  }

  /** Shows sections in place of the last. */
  public void show(List<Section> sections) {
    Composite body = scroller.body();
    body.setRedraw(false);
    Controls.clear(body);
    galleries.clear();
    for (Section section : sections) {
      Label title = Controls.heading(body, section.title());
      title.setFont(
          section == sections.get(0)
              ? JFaceResources.getHeaderFont()
              : JFaceResources.getBannerFont());
      ((GridData) title.getLayoutData()).verticalIndent = section == sections.get(0) ? 2 : 14;
      section.sentences().forEach(sentence -> Controls.wide(Controls.label(body, sentence)));
      if (!section.charts().isEmpty()) {
        Composite gallery = Controls.row(body, 1);
        ((GridLayout) gallery.getLayout()).makeColumnsEqualWidth = true;
        ((GridLayout) gallery.getLayout()).horizontalSpacing = 24;
        section.charts().forEach(chart -> figure(gallery, chart));
        galleries.add(gallery);
      }
      if (!section.table().isEmpty()) {
        table(body, TextTable.withoutEmptyColumns(section.table()));
      }
    }
    arrange();
    body.setRedraw(true);
  }

  /** Greys what is shown while it is out of date. */
  public void setStale(boolean stale) {
    Stream.of(scroller.body().getChildren()).forEach(control -> control.setEnabled(!stale));
  }

  /** Takes the focus, for scrolling by keyboard. */
  public void focus() {
    scroller.body().forceFocus();
  }

  private void arrange() {
    int columns = Math.max(1, scroller.body().getParent().getSize().x / LEAST_CHART_WIDTH);
    for (Composite gallery : galleries) {
      ((GridLayout) gallery.getLayout()).numColumns = columns;
      // Empty cells keep a lone chart from stretching across all columns.
      while (gallery.getChildren().length < columns) {
        new Label(gallery, SWT.NONE);
      }
    }
    scroller.reflow();
  }

  private static void table(Composite body, List<List<String>> rows) {
    int columns = rows.get(0).size();
    Composite grid = Controls.row(body, columns);
    ((GridLayout) grid.getLayout()).horizontalSpacing = 22;
    ((GridLayout) grid.getLayout()).verticalSpacing = 2;
    for (List<String> row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
      for (int i = 0; i < columns; i++) {
        Label cell = Controls.label(grid, row.get(i));
        cell.setFont(
            row == rows.get(0)
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                : null);
      }
    }
    if (rows.size() > MOST_ROWS) {
      Controls.label(body, "and " + (rows.size() - MOST_ROWS) + " more rows");
    }
  }

  private static void figure(Composite gallery, Chart chart) {
    Composite figure = Controls.row(gallery, 1);
    ((GridData) figure.getLayoutData()).verticalAlignment = SWT.TOP;
    Controls.heading(figure, chart.title());
    ChartView view = new ChartView(figure);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(80, Chart.HEIGHT - 20)
        .applyTo(view.control());
    view.show(chart);
    Controls.wide(Controls.label(figure, chart.caption()));
  }
}
