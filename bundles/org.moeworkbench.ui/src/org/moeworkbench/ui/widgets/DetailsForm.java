package org.moeworkbench.ui.widgets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.ObservationNotation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.Session;

/** A form for every field of one object, made from the metamodel. */
public final class DetailsForm {
  private final Session session;
  private final Scroller scroller;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<String, Control> controls = new HashMap<>();
  private final Map<String, String> refusals = new LinkedHashMap<>();
  private List<Object> shape = List.of("");

  /** Adds it to a parent. */
  public DetailsForm(Composite parent, Session session) {
    this.session = session;
    scroller = new Scroller(parent);
  }

  /** Shows an object, or a hint. */
  public void show(Optional<EObject> object, String hint) {
    List<Object> wanted = new ArrayList<>(object.stream().toList());
    object.ifPresent(present -> wanted.add(FileOrigin.of(present).hasUnread()));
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
      controls.clear();
      refusals.clear();
      Controls.clear(scroller.body());
      object.ifPresentOrElse(
          this::build, () -> Controls.wide(Controls.label(scroller.body(), hint)));
    }
    refresh();
  }

  private void refresh() {
    List.copyOf(refreshers).forEach(Runnable::run);
    scroller.reflow();
  }

  /** Puts the focus in a field, or for "" in the name, or else in the first. */
  public void focus(String field) {
    Control control = controls.getOrDefault(field, controls.getOrDefault("name", scroller.body()));
    control.setFocus();
    if (control instanceof Text text) {
      text.selectAll();
    }
  }

  private void build(EObject object) {
    Composite body = scroller.body();
    Label title = Controls.heading(body, "");

    Label notice = Controls.named(Controls.wide(Controls.label(body, "")), "problems");
    refreshers.add(
        () -> {
          Controls.setText(title, Labels.kind(object.eClass()) + ": " + Labels.text(object));
          Stream<String> found =
              session.results().problems().stream()
                  .filter(
                      problem ->
                          problem.object() == object
                              || problem.object() instanceof Acceptance
                                  && problem.object().eContainer() == object)
                  .limit(4)
                  .map(
                      problem ->
                          (problem.error() ? "✖ " : "⚠ ")
                              + (FormWording.place(problem).field().isEmpty()
                                  ? ""
                                  : FormWording.place(problem).field() + ": ")
                              + Names.cut(FormWording.message(problem), 400));
          Controls.setNotice(
              notice,
              Stream.concat(refusals.values().stream(), found).collect(Collectors.joining("\n")));
        });
    if (FileOrigin.of(object).hasUnread()) {
      Controls.button(
          body,
          "Drop what could not be read",
          () ->
              session.edit(
                  "Drop unread text", () -> FileOrigin.of(object).setUnread(new FileOrigin(0))));
    }
    Composite grid = Controls.row(body, 2);
    Label help = Controls.wide(Controls.label(body, ""));
    List<EStructuralFeature> fields = new ArrayList<>(Metamodel.fields(object.eClass()));
    fields.sort(
        Comparator.comparingInt(
            field ->
                field.getName().equals("text") ? 2 : field.getName().equals("externalId") ? 1 : 0));
    for (EStructuralFeature field : fields) {
      if (field.getName().equals("externalId") && object instanceof Requirement requirement) {
        session.assessment().getUsers().forEach(user -> addFunction(grid, requirement, user));
      }
      String unit = Metamodel.unit(field).symbol();
      Controls.label(grid, Labels.field(field) + (unit.isEmpty() ? "" : " [" + unit + "]"));
      Control control = Controls.named(editor(grid, object, field), field.getName());
      control.setToolTipText(Labels.help(field));
      control.addListener(
          SWT.FocusIn,
          event -> {
            Controls.setText(help, Labels.help(field));
            scroller.reflow();
          });
      controls.put(field.getName(), control);
    }
  }

  private void addFunction(Composite grid, Requirement requirement, User user) {
    String name = Names.cut(Labels.text(user), 20) + " accepts";
    Controls.label(grid, "For " + Names.cut(Labels.text(user), 20));
    Text text = Controls.named(Controls.wide(new Text(grid, SWT.BORDER)), name);
    bind(
            text,
            name,
            () ->
                ModelQueries.acceptance(requirement, user).map(Acceptance::getFunction).orElse(""),
            typed -> Edits.setFunction(requirement, user, typed))
        .assist(FunctionNotation.FORMS.values());
    controls.put("function " + user.getId(), text);
  }

  private Control editor(Composite grid, EObject object, EStructuralFeature field) {
    String label = Labels.field(field);
    if (field instanceof EReference || field.getEType() instanceof EEnum) {
      return choice(grid, object, field);
    }
    if (field.getEType() == EcorePackage.Literals.EBOOLEAN) {
      Button box = new Button(grid, SWT.CHECK);
      box.addListener(
          SWT.Selection,
          event -> session.edit("Set " + label, () -> object.eSet(field, box.getSelection())));
      refreshers.add(() -> box.setSelection((Boolean) object.eGet(field)));
      return box;
    }
    boolean file = Metamodel.get(field, "file") != null;
    boolean prose = Metamodel.get(field, "element") != null;
    Composite cell = file ? Controls.row(grid, 2) : grid;
    Text text =
        Controls.wide(
            new Text(
                cell, SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)));
    ((GridData) text.getLayoutData()).heightHint = prose ? 3 * text.getLineHeight() : SWT.DEFAULT;
    TextField bound =
        bind(
            text,
            label,
            () ->
                Optional.ofNullable(FileOrigin.of(object).attributes().get(field.getName()))
                    .map(FileOrigin.Unread::text)
                    .orElseGet(() -> FieldValues.text(object, field)),
            typed -> Edits.set(object, field, typed));
    if (file) {
      Controls.button(cell, "Browse…", () -> browse(object, field));
    } else if (field.getName().matches("function|value|law")) {
      bound.assist(
          (object instanceof Acceptance ? FunctionNotation.FORMS : ObservationNotation.FORMS)
              .values());
    }
    return text;
  }

  private TextField bind(Text text, String label, Supplier<String> value, Consumer<String> change) {
    TextField field =
        new TextField(
            session,
            text,
            value,
            typed -> session.edit("Set " + label, () -> change.accept(typed)),
            reason -> {
              if (reason.isEmpty()) {
                refusals.remove(label);
              } else {
                refusals.put(label, "✖ " + label + " is not changed: " + reason);
              }
              refresh();
            });
    refreshers.add(field::refresh);
    return field;
  }

  private Combo choice(Composite grid, EObject object, EStructuralFeature field) {
    List<Object> values = new ArrayList<>();
    Combo combo =
        Controls.wide(
            Controls.combo(
                grid,
                field.getName(),
                index ->
                    session.edit(
                        "Set " + Labels.field(field),
                        () -> object.eSet(field, values.get(index)))));
    refreshers.add(
        () -> {
          values.clear();
          if (field.getEType() instanceof EEnum literals) {
            literals.getELiterals().forEach(literal -> values.add(literal.getInstance()));
          } else {
            values.addAll(
                field.isRequired() && object.eIsSet(field)
                    ? List.of()
                    : Collections.singletonList(null));
            session.assessment().eContents().stream()
                .filter(field.getEType()::isInstance)
                .forEach(values::add);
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
              values.indexOf(object.eGet(field)));
        });
    return combo;
  }

  private void browse(EObject object, EStructuralFeature field) {
    Path folder = DataPaths.folder(object);
    FileDialog dialog = new FileDialog(scroller.body().getShell(), SWT.OPEN);
    dialog.setText("Choose a recording");
    dialog.setFilterPath(folder.toString());
    String chosen = dialog.open();
    if (chosen != null) {
      session.edit(
          "Set " + Labels.field(field),
          () -> object.eSet(field, DataPaths.relative(folder, Path.of(chosen))));
    }
  }
}
