package org.moeworkbench.ui.widgets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.FieldRelevance;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/** A form for the fields of one object that apply, made from the metamodel. */
public final class DetailsForm {
  private static final String NEW_VARIABLE = "(a new variable)";
  private final Session session;
  private final Scroller scroller;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<String, FieldRow> rows = new HashMap<>();
  private List<Object> shape = List.of("");
  private List<Object> laidOut = List.of();

  /** Adds it to a parent. */
  public DetailsForm(Composite parent, Session session) {
    this.session = session;
    scroller = new Scroller(parent);
  }

  /** Shows an object, or a hint. */
  public void show(Optional<EObject> object, String hint) {
    List<Object> wanted = new ArrayList<>(object.stream().toList());
    object
        .filter(Requirement.class::isInstance)
        .ifPresent(
            present ->
                session
                    .assessment()
                    .getUsers()
                    .forEach(user -> wanted.add(List.of(user, Labels.text(user)))));
    if (!wanted.equals(shape)) {
      shape = wanted;
      refreshers.clear();
      rows.clear();
      Controls.clear(scroller.body());
      object.ifPresentOrElse(
          this::build, () -> Controls.wide(Controls.label(scroller.body(), hint)));
    }
    List.copyOf(refreshers).forEach(Runnable::run);
    List<Object> shown = whatTakesRoom(scroller.body()).toList();
    if (!shown.equals(laidOut)) {
      laidOut = shown;
      scroller.reflow();
    }
  }

  /** Laying the form out costs more than an evaluation, so it waits for one of these to change. */
  private static Stream<Object> whatTakesRoom(Control control) {
    if (!control.getVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(control, control instanceof Label label ? label.getText() : ""),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(DetailsForm::whatTakesRoom)
            : Stream.empty());
  }

  /** Puts the focus in a field, or for "" in the name, or else in the first. */
  public void focus(String field) {
    FieldRow row = rows.containsKey(field) ? rows.get(field) : rows.get("name");
    if (row == null) {
      scroller.body().setFocus();
      return;
    }
    row.refresh(true);
    laidOut = List.of();
    scroller.reflow();
    row.control().setFocus();
    if (row.control() instanceof Text text) {
      text.selectAll();
    }
  }

  private void build(EObject object) {
    Composite body = scroller.body();
    Label title = Controls.wide(new Label(body, SWT.NONE));
    title.setFont(Controls.bold());
    refreshers.add(
        () -> Controls.setText(title, Labels.kind(object.eClass()) + ": " + Labels.text(object)));
    NoteBar.speakOf(
        title,
        () ->
            session.results().problemsOf(object).stream()
                .findFirst()
                .map(problem -> Note.of(session, problem, true)));
    Composite grid = Controls.row(body, 2);
    List<EStructuralFeature> features = new ArrayList<>(Metamodel.fields(object.eClass()));
    List<String> last = List.of("id", "externalId", "text");
    features.sort(Comparator.comparingInt(feature -> last.indexOf(feature.getName())));
    for (EStructuralFeature feature : features) {
      if (feature.getName().equals("id") && object instanceof Requirement requirement) {
        session.assessment().getUsers().forEach(user -> addFunction(grid, requirement, user));
      }
      addFeature(grid, object, feature);
    }
  }

  private void addFeature(Composite grid, EObject object, EStructuralFeature feature) {
    String unit = Metamodel.unit(feature).symbol();
    String name = feature.getName();
    Label label =
        Controls.label(grid, Labels.field(feature) + (unit.isEmpty() ? "" : " [" + unit + "]"));
    Field plain = Field.of(object, feature);
    Field field =
        name.equals("name") && object instanceof Element element
            ? plain.setBy(typed -> StudyEdits.rename(element, typed))
            : plain;
    FieldRow row =
        new FieldRow(
            session,
            label,
            Controls.named(editor(grid, object, feature, field), name),
            field,
            Labels.help(feature),
            () ->
                Stream.of(object, object instanceof EstimateFile ? object.eContainer() : object)
                    .distinct()
                    .flatMap(each -> session.results().problemsOf(each).stream())
                    .filter(
                        problem ->
                            problem.object() == object && problem.field().equals(name)
                                || FormWording.place(problem)
                                    .equals(new FormWording.Place(object, name))));
    refreshers.add(() -> row.refresh(FieldRelevance.applies(object, feature)));
    rows.put(name, row);
  }

  private void addFunction(Composite grid, Requirement requirement, User user) {
    String name = Names.cut(Labels.text(user), 16) + " accepts";
    Label label = Controls.label(grid, name);
    Text text = Controls.named(Controls.wide(new Text(grid, SWT.BORDER)), name);
    Field field = Field.function(requirement, user);
    refreshers.add(new TextField(session, text, field)::refresh);
    FieldRow row =
        new FieldRow(
            session,
            label,
            text,
            field,
            "How acceptable each value is to this user, such as ramp(best=8, worst=4) or >= 8.",
            () ->
                ModelQueries.acceptance(requirement, user).stream()
                    .flatMap(acceptance -> session.results().problemsOf(acceptance).stream()));
    refreshers.add(() -> row.refresh(true));
    rows.put("function " + user.getId(), row);
  }

  private Control editor(Composite grid, EObject object, EStructuralFeature feature, Field field) {
    if (feature instanceof EReference || feature.getEType() instanceof EEnum) {
      return choice(grid, object, feature);
    }
    if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      Button box = new Button(grid, SWT.CHECK);
      box.addListener(
          SWT.Selection,
          event ->
              session.edit("Set " + field.label(), () -> object.eSet(feature, box.getSelection())));
      refreshers.add(() -> box.setSelection((Boolean) object.eGet(feature)));
      return box;
    }
    boolean file = Metamodel.get(feature, "file") != null;
    boolean prose = Metamodel.get(feature, "element") != null;
    Composite cell = file ? Controls.row(grid, 2) : grid;
    Text text =
        Controls.wide(
            new Text(
                cell, SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)));
    ((GridData) text.getLayoutData()).heightHint = prose ? 3 * text.getLineHeight() : SWT.DEFAULT;
    refreshers.add(new TextField(session, text, field)::refresh);
    if (file) {
      Controls.button(cell, "Browse…", () -> browse(object, field));
    }
    return text;
  }

  private Combo choice(Composite grid, EObject object, EStructuralFeature feature) {
    List<Object> values = new ArrayList<>();
    Combo combo =
        Controls.wide(
            Controls.combo(
                grid,
                feature.getName(),
                index ->
                    session.edit(
                        "Set " + Labels.field(feature),
                        () -> {
                          if (NEW_VARIABLE.equals(values.get(index))) {
                            StudyEdits.newVariable((Requirement) object);
                          } else {
                            StudyEdits.choose(object, feature, values.get(index));
                          }
                        })));
    refreshers.add(
        () -> {
          values.clear();
          if (feature.getEType() instanceof EEnum literals) {
            literals.getELiterals().forEach(literal -> values.add(literal.getInstance()));
          } else {
            values.addAll(
                feature.isRequired() && object.eIsSet(feature)
                    ? List.of()
                    : Collections.singletonList(null));
            session.assessment().eContents().stream()
                .filter(feature.getEType()::isInstance)
                .forEach(values::add);
            values.addAll(object instanceof Requirement ? List.of(NEW_VARIABLE) : List.of());
          }
          Controls.setChoices(
              combo,
              values.stream()
                  .map(
                      value ->
                          value instanceof EObject target
                              ? Labels.text(target)
                              : Objects.toString(value, "(none)"))
                  .toList(),
              values.indexOf(object.eGet(feature)));
        });
    return combo;
  }

  private void browse(EObject object, Field field) {
    Path folder = DataPaths.folder(object);
    FileDialog dialog = new FileDialog(scroller.body().getShell(), SWT.OPEN);
    dialog.setText("Choose a recording");
    dialog.setFilterPath(folder.toString());
    String chosen = dialog.open();
    if (chosen != null) {
      session.enter(field, DataPaths.relative(folder, Path.of(chosen)));
    }
  }
}
