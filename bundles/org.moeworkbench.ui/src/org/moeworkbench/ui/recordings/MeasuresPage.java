package org.moeworkbench.ui.recordings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.RecordedTrial;
import org.moeworkbench.ui.widgets.Controls;

/**
 * The wizard's second page: what is measured, and what the user accepts of it. It suggests no
 * limits, since they decide the winner.
 */
final class MeasuresPage extends WizardPage {
  private static final List<Association> RULES =
      List.of(Association.LABEL, Association.NEAREST, Association.MULTIFRAME);
  private static final List<String> RULE_NAMES =
      List.of(
          "by their labels",
          "with the nearest, in each frame",
          "with the nearest, over all frames");
  private final FilesPage files;
  private final Assessment assessment;
  private final List<MeasureRow> rows = new ArrayList<>();
  private List<Object> builtFor = List.of();
  private Optional<Pairing> pairing = Optional.empty();

  private record MeasureRow(MeasureChoice choice, Button wanted, Text best, Text worst) {}

  private record Pairing(Combo rule, Text gate) {}

  MeasuresPage(FilesPage files, Assessment assessment) {
    super("measures", "What is measured", null);
    this.files = files;
    this.assessment = assessment;
    setDescription(
        "Say what your users accept. Between the two values, acceptance falls in a straight line.");
    setPageComplete(false);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().spacing(0, 14).applyTo(body);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible
        && (files.measures().isEmpty()
            || !builtFor.equals(List.of(files.measures(), files.association())))) {
      builtFor = List.of(files.measures(), files.association());
      build((Composite) getControl());
    }
    super.setVisible(visible);
    if (visible) {
      rows.stream()
          .filter(row -> row.wanted.getSelection())
          .findFirst()
          .ifPresent(row -> row.best.setFocus());
      check();
    }
  }

  private void build(Composite body) {
    Controls.clear(body);
    rows.clear();
    if (files.measures().isEmpty()) {
      pairing = Optional.empty();
      Controls.wide(Controls.label(body, whyNothingIsMeasured()));
      body.layout(true, true);
      return;
    }
    Composite grid = Controls.row(body, 4);
    Stream.of("", "Fully acceptable at", "Useless at", "")
        .forEach(title -> Controls.label(grid, title).setFont(Controls.bold()));
    boolean judgesAny = files.measures().stream().anyMatch(choice -> choice.isJudgedIn(assessment));
    files.measures().forEach(choice -> addRow(grid, choice));
    rows.stream().limit(judgesAny ? 0 : 1).forEach(row -> row.wanted.setSelection(true));
    pairing =
        files.association() == Association.SINGLE
            ? Optional.empty()
            : Optional.of(addPairing(body));
    RecordedTrial.loneStatedScenario(assessment)
        .filter(stated -> !stated.getFigures().isEmpty())
        .ifPresent(
            stated ->
                Controls.wide(
                    Controls.label(
                        body,
                        "The figures of "
                            + Names.quote(Labels.text(stated))
                            + " become facts of their systems, so that they count beside the"
                            + " trial.")));
    Controls.wide(
        Controls.label(
            body, "All of this can be changed later, on the Study and Scenarios pages."));
    body.layout(true, true);
  }

  private String whyNothingIsMeasured() {
    return files.readFiles().stream()
        .map(
            file ->
                Names.cut(file.inspection().file().replaceFirst(".*[/\\\\]", ""), 60)
                    + (file.numeric().isEmpty()
                        ? " has no numbers but its times."
                        : " has "
                            + Names.list(file.numeric().stream().map(Heading::text).toList())
                            + "."))
        .collect(
            Collectors.joining(
                "\n",
                "The truth and every system's file must all have a position, a height, a speed, a"
                    + " heading, a class, or a column of numbers with the same name.\n\n",
                "\n\nGo back and choose each file's height, or leave a file out by emptying its name."
                    + " For another quantity, give its column the same name in each file."));
  }

  private void addRow(Composite grid, MeasureChoice choice) {
    if (choice.isJudgedIn(assessment)) {
      GridDataFactory.swtDefaults()
          .span(4, 1)
          .applyTo(
              Controls.label(
                  grid,
                  choice.name()
                      + " has a requirement already, which will judge these recordings."));
      return;
    }
    Button wanted = Controls.named(new Button(grid, SWT.CHECK), choice.name());
    wanted.setText(LegacyActionTools.escapeMnemonics(choice.name()));
    wanted.addListener(SWT.Selection, event -> check());
    List<Text> ends =
        Stream.of(" best", " worst")
            .map(end -> Controls.named(new Text(grid, SWT.BORDER), choice.name() + end))
            .toList();
    for (Text end : ends) {
      GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(end);
      end.setVisible(choice.needsRange());
      end.addListener(
          SWT.Modify,
          event -> {
            wanted.setSelection(ends.stream().anyMatch(each -> !each.getText().isBlank()));
            check();
          });
    }
    Controls.label(
        grid, choice.measure() == Measure.DETECTION_PROBABILITY ? "from 0 to 1" : choice.unit());
    rows.add(new MeasureRow(choice, wanted, ends.get(0), ends.get(1)));
  }

  private Pairing addPairing(Composite body) {
    Composite row = Controls.wrapping(body);
    Controls.label(row, "Tracks are paired with targets");
    Combo rule = Controls.combo(row, "association", index -> check());
    Controls.setChoices(rule, RULE_NAMES, RULES.indexOf(files.association()));
    Controls.label(row, "if they are closer than");
    Text gate = Controls.named(new Text(row, SWT.BORDER), "gate");
    gate.setLayoutData(new RowData(110, SWT.DEFAULT));
    gate.addListener(SWT.Modify, event -> check());
    return new Pairing(rule, gate);
  }

  private void check() {
    pairing.ifPresent(shown -> shown.gate.setEnabled(association() != Association.LABEL));
    try {
      InputException.require(
          !files.measures().isEmpty(), "These files have nothing in common that can be measured.");
      InputException.require(
          !judged().isEmpty()
              || files.measures().stream().anyMatch(choice -> choice.isJudgedIn(assessment)),
          "Choose at least one thing to measure.");
      InputException.require(
          association() == Association.SINGLE
              || association() == Association.LABEL
              || !gate().isEmpty()
                  && Term.parse(gate()) instanceof Term.Quantity distance
                  && distance.value() > 0,
          "Give the distance from which a track and a target are no pair, such as 50 m.");
      setMessage(null);
      setPageComplete(true);
    } catch (InputException e) {
      setMessage(
          FormWording.text(e),
          rows.stream()
                  .anyMatch(row -> !row.best.getText().isBlank() && !row.worst.getText().isBlank())
              ? ERROR
              : INFORMATION);
      setPageComplete(false);
    }
  }

  /** Returns the new requirements, or refuses. */
  List<RecordedTrial.Judged> judged() {
    return rows.stream()
        .filter(row -> row.wanted.getSelection())
        .map(
            row -> {
              try {
                return row.choice.judged(row.best.getText(), row.worst.getText());
              } catch (InputException e) {
                throw e.at(row.choice.name());
              }
            })
        .toList();
  }

  Association association() {
    return pairing
        .map(shown -> RULES.get(shown.rule.getSelectionIndex()))
        .orElse(Association.SINGLE);
  }

  String gate() {
    return pairing
        .filter(shown -> association() != Association.LABEL)
        .map(shown -> shown.gate.getText().strip())
        .orElse("");
  }
}
