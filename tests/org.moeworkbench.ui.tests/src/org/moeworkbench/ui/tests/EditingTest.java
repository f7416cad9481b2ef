package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.cli.Main;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.report.Reports;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Workspaces;

/** Building and changing a model in the editor. */
class EditingTest extends Bench {
  @TempDir Path folder;

  private List<String> row(String... path) {
    TreeItem item = find(Tree.class, "tree").getItem(0);
    for (String name : path) {
      item =
          Stream.of(item.getItems())
              .filter(child -> child.getText().equals(name))
              .findFirst()
              .orElseThrow();
    }
    return IntStream.range(0, item.getParent().getColumnCount()).mapToObj(item::getText).toList();
  }

  @Test
  void aModelIsEditedUndoneSavedAndReopenedWithTheCommandLinesNumbers() {
    open(Examples.STARTER, folder);
    String start = saved();
    turnTo(Pages.VARIABLES);
    click("Add variable");
    type("name", "Range");
    type("unit", "km");
    turnTo(Pages.REQUIREMENTS);
    select("overall");
    click("Add requirement");
    type("name", "Reach");
    choose("variable", "Range");
    type("Operator accepts", "ramp(best=20, worst=0)");
    assertEquals("–", row("Overall").get(4));
    turnTo(Pages.SYSTEMS);
    clickCell(3, 2);
    keys("5000 m\tuniform(10, 20)\n");
    turnTo(Pages.REQUIREMENTS);
    assertEquals(
        List.of("Reach", "1", "Range", "", "0.250", "0.750"),
        row("Overall", "Reach"),
        pageWords() + session().results().problems());
    // (0.8944² × 0.6 × 0.25)^(1/4)
    assertEquals("0.589", row("Overall").get(4));

    String edited = saved();
    assertTrue(editor().isDirty());
    IntStream.range(0, 9).forEach(step -> press("ctrl+z"));
    assertEquals(start, saved());
    assertFalse(editor().isDirty());
    IntStream.range(0, 9).forEach(step -> press("ctrl+shift+z"));
    assertEquals(edited, saved());

    press("ctrl+s");
    assertFalse(editor().isDirty());
    Path file = DataPaths.file(session().assessment()).orElseThrow();
    page.closeAllEditors(false);
    Workspaces.open(page, file);
    settle();
    assertEquals(edited, saved());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(0, Main.run(new String[] {"evaluate", file.toString()}, out, out));
    assertEquals(
        out.toString(StandardCharsets.UTF_8),
        Reports.text(session().results().findings().orElseThrow()));
  }

  @Test
  void aTypoChangesNothingAndSaysWhy() {
    open(Examples.SONAR, folder);
    String start = saved();
    turnTo(Pages.REQUIREMENTS);
    select("speed");
    type("weight", "-1");
    assertTrue(pageWords().contains("must be at least 0"), pageWords());
    turnTo(Pages.USERS);
    clickCell(2, 1);
    keys("gaussian(7.2 km/h)");
    assertTrue(pageWords().contains("half satisfied at ±2.4 m/s"), pageWords());
    press("Escape");
    keys("gausian(2)\n");
    press("Up");
    assertTrue(pageWords().contains("did you mean 'gaussian'"), pageWords());
    assertEquals(start, saved());
  }

  @Test
  void deletingSomethingInUseSaysWhatGoesAndIsUndone() {
    open(Examples.SONAR, folder);
    String start = saved();
    turnTo(Pages.VARIABLES);
    select("price");
    answer(
        "Delete",
        dialog ->
            assertTrue(
                words(dialog).contains("Purchase price = 160, in Tracker 1")
                    && words(dialog).contains("Purchase loses its variable"),
                words(dialog)));
    click("Delete");
    awaitWindow();
    assertFalse(saved().contains("\"price\""));
    assertTrue(session().results().isFresh());
    press("ctrl+z");
    assertEquals(start, saved());
  }

  @Test
  void aBranchIsCopiedPastedAndMovedButNeverIntoItself() {
    open(Examples.SONAR, folder);
    turnTo(Pages.REQUIREMENTS);
    select("cost");
    menu(find(Tree.class, "tree"), "Copy");
    turnTo(Pages.DIAGRAM);
    select("overall");
    menu(find(Canvas.class, "diagram"), "Paste");
    menu(find(Canvas.class, "diagram"), "Move up");
    assertEquals(
        List.of("position", "speed", "heading", "cost2", "identity"),
        ((Goal) element("overall")).getChildren().stream().map(Node::getId).toList());
    press("Right");
    assertEquals(List.of(element("purchase2")), session().selection());
    String before = saved();
    assertThrows(
        InputException.class,
        () -> session().edit("Move", () -> Edits.move(element("overall"), element("cost2"), -1)));
    assertEquals(before, saved());
  }

  @Test
  void whatIsPastedIntoAnotherModelBringsItsUsersAndVariable() {
    open(Examples.SONAR, folder);
    turnTo(Pages.REQUIREMENTS);
    select("heading");
    menu(find(Tree.class, "tree"), "Copy");
    open(Examples.STARTER, folder.resolve("other"));
    turnTo(Pages.REQUIREMENTS);
    select("cost");
    menu(find(Tree.class, "tree"), "Paste");
    assertEquals(List.of(), Validator.validate(session().assessment()));
    assertEquals("deg", ((Requirement) element("heading")).getVariable().getUnit());
  }

  @Test
  void everyClassOfTheMetamodelCanBeAddedAndEveryFieldHasAControl() {
    open(Examples.STARTER, folder);
    String start = saved();
    Set<EClass> seen = new HashSet<>();
    Deque<EObject> next = new ArrayDeque<>(List.of(session().assessment(), element("overall")));
    while (!next.isEmpty()) {
      EObject object = next.remove();
      seen.add(object.eClass());
      turnTo(Pages.of(object));
      session().select(List.of(object));
      Metamodel.fields(object.eClass()).forEach(field -> find(Control.class, field.getName()));
      for (EClass type :
          object.eClass().getEAllContainments().stream()
              .filter(EReference::isMany)
              .flatMap(slot -> Metamodel.concrete(slot).stream())
              .filter(seen::add)
              .toList()) {
        session().select(List.of(object));
        if (type == MoePackage.Literals.ACCEPTANCE) {
          settle();
          type("Operator accepts", "gaussian(1)");
          continue;
        }
        turnTo(Pages.of(object == session().assessment() ? EcoreUtil.create(type) : object));
        menu(find(Tree.class, "tree"), "Add " + Labels.kind(type).toLowerCase(Locale.ROOT));
        next.add(session().selection().get(0));
        if (next.getLast() instanceof StatedScenario stated) {
          // An empty one would give way to the scenarios that follow it.
          session().edit("Describe", () -> stated.setText("Kept"));
        }
      }
    }
    assertEquals(23, seen.size());
    while (session().commands().canUndo()) {
      session().commands().undo();
    }
    assertEquals(start, saved());
  }

  @Test
  void aColumnIsMappedFromThePreview() throws IOException {
    Examples.TRIAL.copyTo(folder);
    Files.writeString(
        folder.resolve("steady.csv"),
        Files.readString(folder.resolve("steady.csv")).replace("latitude", "breite"));
    Workspaces.open(page, folder.resolve("trial.moe"));
    settle();
    turnTo(Pages.SCENARIOS);
    assertFalse(session().results().isFresh());
    session().select(List.of(((RecordedScenario) element("river")).getEstimates().get(1)));
    settle();
    assertEquals("2025-06-02T09:30:00.400Z", find(Table.class, "preview").getItem(0).getText(0));
    choose("role lat", "breite");
    assertTrue(session().results().isFresh());
    await(() -> find(Label.class, "inspection").getText().contains("'breite' is lat in deg"));
  }
}
