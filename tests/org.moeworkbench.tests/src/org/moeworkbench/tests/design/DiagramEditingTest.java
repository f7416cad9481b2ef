package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.moeworkbench.design.services.ContentServices;
import org.moeworkbench.design.services.LabelServices;
import org.moeworkbench.design.services.ProblemServices;
import org.moeworkbench.design.services.StructureServices;
import org.moeworkbench.design.services.TextServices;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.User;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.tests.Moe;

/** The services that fill, label, edit and mark a diagram, on the procurement example. */
class DiagramEditingTest {
  private final Assessment model = ModelFiles.load(Moe.example("procurement"));
  private final byte[] original = ModelFiles.bytes(model);
  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final ContentServices content = new ContentServices();
  private final LabelServices labels = new LabelServices();
  private final TextServices text = new TextServices(prompts);
  private final StructureServices structure = new StructureServices(prompts);
  private final Goal cost = get("cost");
  private final Requirement accuracy = get("accuracy");
  private final User finance = get("finance");

  @SuppressWarnings("unchecked")
  private <T> T get(String id) {
    return (T) model.eResource().getEObject(id);
  }

  private static String ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.joining(" "));
  }

  private void assertUnchanged() {
    assertArrayEquals(original, ModelFiles.bytes(model));
  }

  @Test
  void aDiagramHoldsWhatIsInItsScope() {
    assertTrue(content.isScope(model) && content.isScope(cost));
    assertFalse(content.isScope(accuracy));
    assertEquals(10, content.nodesInScope(model).size());
    assertEquals("cost purchase running", ids(content.nodesInScope(cost)));
    assertEquals("purchase running", ids(content.requirementsInScope(cost)));
    assertEquals(3, content.functionsInScope(cost).size());
    assertEquals("survey operations finance", ids(content.allUsers(cost)));
    assertEquals(
        List.of("Running: ramp(best=8, worst=30)"),
        content.caresAbout(get("operations"), cost).stream()
            .map(labels::labelByRequirement)
            .toList());
    assertEquals("quality use cost", ids(content.branches(model.getRoot())));
    assertEquals(List.of(), content.branches(accuracy));
    assertEquals(List.of(), content.ownFunctions(cost));
    assertTrue(content.isGoal(cost) && content.hasThreshold(accuracy));
    assertFalse(content.isGoal(accuracy) || content.hasThreshold(cost));
  }

  @Test
  void labelsAreShortAndTheirEditorsHaveTheWholeText() {
    assertEquals("Accurate maps", labels.plainLabel(accuracy));
    assertEquals("Cost hierarchy", labels.titleFor(cost, "hierarchy"));
    assertEquals("rule: arithmetic", labels.fieldLabel(cost, "rule"));
    assertEquals("2", labels.fieldText(accuracy, "weight"));
    assertEquals("Map error [cm]", labels.variableLabel(accuracy));
    assertEquals("Class given to debris", labels.variableLabel(get("recognition")));
    Acceptance function = content.ownFunctions(get("recognition")).get(0);
    assertTrue(labels.labelByUser(function).matches("Surveyors: classes\\(debris: 1, .{0,12}"));
    assertEquals(
        "classes(debris: 1, unknown: 0.3, clear: 0)", labels.fieldText(function, "function"));
    text.editField(accuracy, "variable", "");
    assertEquals("no variable, so not counted", labels.variableLabel(accuracy));
  }

  @Test
  void aDirectEditSetsItsFieldAndARenameKeepsTheFragment() {
    text.editField(cost, "name", "Money");
    text.editField(cost, "weight", "2.5");
    text.editField(cost, "rule", "product");
    text.editFunction(accuracy, finance, "gaussian(1 m)");
    assertEquals(
        List.of("Money", 2.5, Rule.PRODUCT),
        List.of(cost.getName(), cost.getWeight(), cost.getRule()));
    assertEquals("cost", model.eResource().getURIFragment(cost));
    assertEquals(
        "gaussian(1 m)", ModelQueries.acceptance(accuracy, finance).orElseThrow().getFunction());
    text.editFunction(accuracy, finance, "");
    assertEquals(Optional.empty(), ModelQueries.acceptance(accuracy, finance));
    assertEquals(List.of(), prompts.told);
  }

  @Test
  void aTypoChangesNothingAndSaysWhy() {
    text.editField(cost, "weight", "-1");
    text.editField(cost, "rule", "prodcut");
    text.editField(accuracy, "variable", "mapEror");
    text.editField(accuracy.getAcceptances().get(0), "function", "gausian(5)");
    text.editFunction(accuracy, finance, "gaussian(5 s)");
    assertUnchanged();
    Assertions.assertLinesMatch(
        List.of(".*at least 0.*", ".*'product'.*", ".*'mapError'.*", ".*'gaussian'.*", ".*cm.*"),
        prompts.told);
  }

  @Test
  void aNewFunctionIsAskedFor() {
    assertFalse(text.lacksFunction(cost));
    assertTrue(text.lacksFunction(accuracy.getAcceptances().get(0)));
    prompts.answer("finance", "gausian(9)");
    text.addFunction(accuracy);
    assertEquals(List.of("finance"), prompts.offered);
    assertUnchanged();
    prompts.answer("finance", "gaussian(9)");
    text.addFunction(accuracy.getAcceptances().get(0));
    assertEquals("Finance: gaussian(9)", labels.labelByUser(accuracy.getAcceptances().get(2)));
    assertFalse(text.lacksFunction(accuracy));
  }

  @Test
  void newElementsTakeFreeIdsFromTheirNames() {
    assertFalse(structure.canAddNode(accuracy, "Goal"));
    assertTrue(structure.canAddNode(model, "Requirement"));
    prompts.answer(" ");
    structure.addNode(cost, "Goal");
    assertUnchanged();
    prompts.answer("Spare parts", "Cost", "Pilots");
    structure.addNode(cost, "Requirement");
    structure.addNode(model, "Goal");
    structure.addUser(accuracy);
    assertEquals("purchase running spare-parts", ids(content.requirementsInScope(cost)));
    assertEquals("quality use cost cost2", ids(model.getRoot().getChildren()));
    assertEquals("Pilots", this.<User>get("pilots").getName());
  }

  @Test
  void anEmptyAssessmentTakesOnlyATopGoal() {
    structure.deleteWithDependents(model.getRoot());
    assertFalse(structure.canAddNode(model, "Requirement"));
    prompts.answer("Top");
    structure.addNode(model, "Goal");
    assertEquals("top", model.getRoot().getId());
  }

  @Test
  void aBranchMovesButNeverIntoACycle() {
    assertFalse(structure.isMovable(model.getRoot()) || structure.isMovable(finance));
    assertFalse(structure.canMoveUnder(cost, cost) || structure.canMoveUnder(cost, accuracy));
    structure.moveUnder(model.getRoot(), cost);
    structure.moveUnder(accuracy, get("quality"));
    assertUnchanged();
    structure.moveUnder(get("use"), cost);
    assertEquals("purchase running use", ids(cost.getChildren()));
    assertTrue(structure.isMovable(cost));
    prompts.answer("quality");
    structure.moveElsewhere(cost);
    assertEquals(List.of("quality"), prompts.offered);
    assertEquals("accuracy recognition cost", ids(content.branches(get("quality"))));
  }

  @Test
  void deletingLeavesNoDanglingReference() {
    Requirement purchase = get("purchase");
    List.of(finance, cost, purchase, model).forEach(structure::deleteWithDependents);
    assertFalse(
        new String(ModelFiles.bytes(model), StandardCharsets.UTF_8).contains("\"finance\""));
    assertEquals("quality use", ids(model.getRoot().getChildren()));
    assertEquals(List.of(), Validator.validate(model));
  }

  @Test
  void aProblemMarksTheBoxThatHoldsItOrElseTheAssessment() {
    ProblemServices problems = new ProblemServices();
    assertTrue(problems.isFreeOf(accuracy, true) && problems.isFreeOf(model, true));
    accuracy.getAcceptances().get(0).setFunction("gausian(5)");
    model.getGroups().get(0).setOrder("7");
    assertFalse(problems.isFreeOf(accuracy, true));
    assertTrue(problems.isFreeOf(accuracy, false) && problems.isFreeOf(get("quality"), true));
    assertTrue(problems.problemText(accuracy, true).contains("of Surveyors: unknown"));
    assertTrue(problems.problemText(model, false).contains("'The board', Order"));
  }
}
