package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.text.TextTable;

/**
 * Shows the report's sections: sentences, tables, and charts side by side as far as they fit.
 * Tables and charts can be copied.
 */
public final class SectionsView {
  private static final int LEAST_FIGURE_WIDTH = 430;
  private static final int MOST_CHART_HEIGHT = 400;
  private static final int MOST_ROWS = 60;
  private final Scroller scroller;
  private final Veil veil;
  private final List<Composite> galleries = new ArrayList<>();
  private final List<Canvas> charts = new ArrayList<>();

  /** Adds it to a parent. */
  public SectionsView(Composite parent) {
    scroller = new Scroller(parent);
    scroller.scrollByKeys();
    veil = new Veil(scroller.body());
    Controls.named(scroller.body(), "sections");
    scroller.body().getParent().addListener(SWT.Resize, event -> arrange());
  }

  /** Shows sections in place of the last. */
  public void show(List<Section> sections) {
    show(body -> {}, sections);
  }

  /** Does the same below other controls. */
  public void show(Consumer<Composite> head, List<Section> sections) {
    Composite body = scroller.body();
    body.setRedraw(false);
    Controls.clear(body);
    galleries.clear();
    charts.clear();
    head.accept(body);
    for (Section section : sections) {
      Label title = Controls.heading(body, section.title());
      title.setFont(JFaceResources.getBannerFont());
      ((GridData) title.getLayoutData()).verticalIndent = body.getChildren().length == 1 ? 2 : 14;
      section.sentences().forEach(sentence -> Controls.wide(Controls.label(body, sentence)));
      if (!section.charts().isEmpty()) {
        Composite gallery = gallery();
        section.charts().forEach(chart -> figure(gallery, chart));
      }
      if (!section.table().isEmpty()) {
        table(body, TextTable.withoutEmptyColumns(section.table()));
      }
    }
    arrange();
    body.setRedraw(true);
  }

  /** Adds a row of figures of one width, which wraps. */
  public Composite gallery() {
    Composite gallery = Controls.row(scroller.body(), 1);
    ((GridLayout) gallery.getLayout()).makeColumnsEqualWidth = true;
    ((GridLayout) gallery.getLayout()).horizontalSpacing = 24;
    galleries.add(gallery);
    return gallery;
  }

  /** Adds a figure to a gallery, under a title and a link that copies it. */
  public static Composite figure(Composite gallery, String title, Runnable copy) {
    Composite figure = Controls.row(gallery, 1);
    ((GridData) figure.getLayoutData()).verticalAlignment = SWT.TOP;
    Composite heading = Controls.row(figure, 2);
    Controls.heading(heading, title);
    Controls.named(Controls.link(heading, "Copy", copy), "Copy " + title);
    return figure;
  }

  /** Makes what is shown faint while it is out of date. */
  public void setStale(boolean stale) {
    veil.setDrawn(stale);
  }

  /** Takes the focus, for scrolling by keyboard. */
  public void focus() {
    scroller.body().forceFocus();
  }

  /** Lays it out again, after a change of its width or of a part's height. */
  public void arrange() {
    int width = scroller.body().getParent().getSize().x;
    galleries.forEach(
        gallery ->
            ((GridLayout) gallery.getLayout()).numColumns =
                Math.max(1, Math.min(gallery.getChildren().length, width / LEAST_FIGURE_WIDTH)));
    for (Canvas chart : charts) {
      int own = width / ((GridLayout) chart.getParent().getParent().getLayout()).numColumns;
      ((GridData) chart.getLayoutData()).heightHint =
          Math.max(
              Chart.HEIGHT - 50, Math.min(MOST_CHART_HEIGHT, own * Chart.HEIGHT / Chart.WIDTH));
    }
    scroller.reflow();
  }

  private static void table(Composite body, List<List<String>> rows) {
    Table table =
        Controls.named(
            new Table(body, SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.NO_SCROLL | SWT.BORDER),
            "table");
    table.setHeaderVisible(true);
    rows.get(0)
        .forEach(heading -> new TableColumn(table, SWT.NONE).setText(Names.printable(heading)));
    rows.stream()
        .skip(1)
        .limit(MOST_ROWS)
        .forEach(
            row ->
                new TableItem(table, SWT.NONE)
                    .setText(row.stream().map(Names::printable).toArray(String[]::new)));
    Stream.of(table.getColumns())
        .forEach(
            column -> {
              column.pack();
              column.setWidth(column.getWidth() + 14);
            });
    Controls.wide(table);
    Controls.link(
        body,
        rows.size() > MOST_ROWS + 1 ? "Copy all " + (rows.size() - 1) + " rows" : "Copy the table",
        () -> Clipboards.copy(rows));
  }

  private void figure(Composite gallery, Chart chart) {
    List<ChartView> view = new ArrayList<>();
    Composite figure = figure(gallery, chart.title(), () -> view.get(0).copy());
    view.add(new ChartView(figure));
    view.get(0).show(chart);
    charts.add(Controls.wide(view.get(0).control()));
    Controls.wide(Controls.label(figure, chart.caption()));
  }
}
