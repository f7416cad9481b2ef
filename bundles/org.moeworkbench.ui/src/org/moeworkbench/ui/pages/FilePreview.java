package org.moeworkbench.ui.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.engine.authoring.RecordingPreview;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.report.inspection.InspectionReport;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;

/** The first rows of a truth's or an estimate's file, and a choice of column for each role. */
public final class FilePreview {
  private static final int MOST_COLUMNS = 60;

  private final Session session;
  private final EObject owner;
  private final Label format;
  private final Label inspection;
  private final Composite roles;
  private final Table table;
  private final Background background;
  private final Background reading;
  private final Map<String, Combo> choices = new HashMap<>();

  /**
   * @param owner a recorded scenario, for its truth, or an estimate
   */
  FilePreview(Composite parent, Session session, EObject owner) {
    this.session = session;
    this.owner = owner;
    Controls.heading(
        parent, owner instanceof EstimateFile ? "The estimate's file" : "The truth's file");
    format = Controls.named(Controls.wide(Controls.label(parent, "")), "format");
    inspection = Controls.named(Controls.wide(Controls.label(parent, "")), "inspection");
    roles = Controls.row(parent, 6);
    table =
        Controls.named(
            Controls.fill(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION)), "preview");
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    background = Background.of(table);
    reading = Background.of(inspection);
  }

  void refresh() {
    background.start(
        monitor -> ofCopy(RecordingPreview::of),
        this::show,
        message -> show(new RecordingPreview(message, List.of(), List.of(), Map.of())));
    // The first rows come at once, while this reads the whole file.
    reading.start(
        monitor -> describe(ofCopy(FileInspection::of)),
        text -> Controls.setNotice(inspection, text),
        message -> Controls.setNotice(inspection, ""));
  }

  /** Looks into a scenario's estimate, or with null its truth. */
  @FunctionalInterface
  private interface Look<T> {
    T at(RecordedScenario scenario, @Nullable EstimateFile estimate);
  }

  private <T> T ofCopy(Look<T> look) {
    EObject copy = session.snapshot().copyOf(owner).orElseThrow(() -> new InputException(""));
    return copy instanceof EstimateFile estimate
        ? look.at((RecordedScenario) copy.eContainer(), estimate)
        : look.at((RecordedScenario) copy, null);
  }

  /** Says how a file is read, a fact a line. */
  public static String describe(FileInspection file) {
    InspectionReport report = new InspectionReport(file, FormWording::instruction);
    return Stream.of(
            report.facts().stream()
                .map(fact -> Names.capitalised(fact.get(0)) + ": " + fact.get(1)),
            report.uses().stream().map(uses -> "Columns: " + uses),
            report.faults().stream())
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  private void show(RecordingPreview preview) {
    boolean readable = !preview.headings().isEmpty();
    Controls.setText(
        format,
        readable
            ? "Read as "
                + preview.format()
                + ". Columns are found by their usual names; choose where that fails."
            : preview.format());
    roles.setVisible(readable);
    table.setVisible(readable);
    preview
        .roles()
        .forEach(
            (role, heading) -> {
              Combo combo =
                  choices.computeIfAbsent(
                      role,
                      key -> {
                        Controls.label(roles, role);
                        return Controls.wide(
                            Controls.combo(
                                roles,
                                "role " + role,
                                index ->
                                    map(role, index == 0 ? "" : choices.get(role).getItem(index))));
                      });
              List<String> names =
                  Stream.of(List.of("–"), preview.headings(), List.of("none", heading))
                      .flatMap(List::stream)
                      .filter(name -> !name.isEmpty())
                      .distinct()
                      .toList();
              Controls.setChoices(combo, names, Math.max(0, names.indexOf(heading)));
            });
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    preview.headings().stream()
        .limit(MOST_COLUMNS)
        .forEach(heading -> new TableColumn(table, SWT.NONE).setText(Names.cut(heading, 40)));
    preview
        .rows()
        .forEach(
            row ->
                new TableItem(table, SWT.NONE)
                    .setText(
                        row.stream()
                            .limit(MOST_COLUMNS)
                            .map(cell -> Names.printable(Names.cut(cell, 40)))
                            .toArray(String[]::new)));
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    table.getParent().layout(true, true);
  }

  /** Maps a role for this file alone; with no name, leaves it to the usual names again. */
  private void map(String role, String name) {
    session.edit(
        "Map " + role,
        () -> Edits.mapColumn(owner, owner instanceof EstimateFile ? role : "truth." + role, name));
    refresh();
  }
}
