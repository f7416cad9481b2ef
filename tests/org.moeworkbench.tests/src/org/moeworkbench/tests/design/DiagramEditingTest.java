package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.moeworkbench.design.services.BranchServices;
import org.moeworkbench.design.services.ContentServices;
import org.moeworkbench.design.services.LabelServices;
import org.moeworkbench.design.services.ProblemServices;
import org.moeworkbench.design.services.PropertyServices;
import org.moeworkbench.design.services.StructureServices;
import org.moeworkbench.design.services.TextServices;
import org.moeworkbench.design.services.ValueServices;
import org.moeworkbench.design.services.VariableServices;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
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

    assertEquals(List.of(), content.ownFunctions(cost));
    assertTrue(content.isGoal(cost) && content.hasThreshold(accuracy));
    assertFalse(content.isGoal(accuracy) || content.hasThreshold(cost));
  }

  @Test
  void aPromptStartsFromThePresentValueAndRefusesABadOneWhileItIsOpen() {
    prompts.answer("-2");
    text.askField(accuracy, "weight");
    assertEquals("2", prompts.startedFrom);
    assertEquals(List.of("must be at least 0, but is -2"), prompts.told);
    assertUnchanged();

    prompts.answer("1.5", "0.3");
    text.askField(accuracy, "threshold");
    assertEquals("0.3", labels.fieldText(accuracy, "threshold"));
  }

  @Test
  void labelsAreShortAndTheirEditorsHaveTheWholeText() {
    assertEquals("Accurate maps", labels.plainLabel(accuracy));
    assertEquals("Cost hierarchy", labels.titleFor(cost, "hierarchy"));
    assertEquals("Least MOE 0.1", labels.fieldLabel(accuracy, "threshold"));
    assertEquals("2", labels.fieldText(accuracy, "weight"));
    assertEquals("Map error [cm]", labels.variableLabel(accuracy));
    assertEquals("Class given to debris", labels.variableLabel(get("recognition")));
    Acceptance function = content.ownFunctions(get("recognition")).get(0);
    assertTrue(labels.labelByUser(function).matches("Surveyors: classes\\(debris: 1, .{0,20}"));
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
    text.editCell(accuracy, finance, "gaussian(1 m)");
    assertEquals(
        List.of("Money", 2.5, Rule.PRODUCT),
        List.of(cost.getName(), cost.getWeight(), cost.getRule()));
    assertEquals("cost", model.eResource().getURIFragment(cost));
    assertEquals(
        "gaussian(1 m)", ModelQueries.acceptance(accuracy, finance).orElseThrow().getFunction());
    text.editCell(accuracy, finance, "");
    assertEquals(Optional.empty(), ModelQueries.acceptance(accuracy, finance));
    assertEquals(List.of(), prompts.told);
  }

  @Test
  void aTypoChangesNothingAndSaysWhy() {
    text.editField(cost, "weight", "-1");
    text.editField(cost, "rule", "prodcut");
    text.editField(accuracy, "variable", "mapEror");
    text.editField(accuracy.getAcceptances().get(0), "function", "gausian(5)");
    text.editCell(accuracy, finance, "gaussian(5 s)");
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
    prompts.answer("Delete");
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
    assertEquals("accuracy recognition cost", ids(this.<Goal>get("quality").getChildren()));
  }

  @Test
  void deletingLeavesNoDanglingReference() {
    Requirement purchase = get("purchase");
    prompts.answer("Delete", "Delete");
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

  @Test
  void deletingABranchOrATablesLineAsksAndCanBeCalledOff() {
    structure.deleteWithDependents(cost);
    structure.deleteAfterAsking(accuracy);
    assertUnchanged();
    assertEquals(
        List.of(
            "Delete 'Cost'? This goes with it:\n\n• Requirement Purchase\n• Requirement Running",
            "Delete 'Accurate maps'?"),
        prompts.told);
  }

  @Test
  void aVariableIsChosenByItsNameOrMadeOnTheSpot() {
    VariableServices variables = new VariableServices(prompts);
    variables.nameVariable(accuracy, "Noise");
    variables.nameVariable(accuracy, "Noise [parsnips per]");
    variables.nameVariable(accuracy, "Flight time [h]");
    assertUnchanged();
    assertEquals(3, prompts.told.size());

    variables.nameVariable(accuracy, " flight TIME ");
    assertEquals("Flight time [min]", labels.variableLabel(accuracy));
    prompts.answer("Make it");
    variables.nameVariable(accuracy, "Swath [m]");
    assertEquals("Swath [m]", labels.variableLabel(accuracy));
    prompts.answer("Swath", "Depth");
    variables.makeVariable(accuracy);
    assertEquals("Depth", variables.variableName(accuracy));
  }

  @Test
  void theTableOfValuesEditsFactsAndLeavesTheRest() {
    ValueServices values = new ValueServices();
    Candidate heron = get("heron");
    assertEquals(
        List.of("68", "by scenario", ""),
        Stream.of(get("purchase"), accuracy, cost)
            .map(line -> values.valueText((Node) line, heron))
            .toList());
    text.editCell(accuracy, heron, "");
    text.editCell(cost, heron, "5");
    assertUnchanged();

    text.editCell(get("purchase"), heron, "");
    assertEquals("", values.valueText(get("purchase"), heron));
    assertEquals("purchase running", ids(values.linesBelow(cost)));
    text.editCell(get("purchase"), heron, "20");
    assertEquals("20", values.valueText(get("purchase"), heron));
  }

  @Test
  void propertiesHaveTheFormsFieldsAndChooseByName() {
    PropertyServices properties = new PropertyServices();
    assertEquals(
        List.of("weight", "threshold", "variable", "coverage"),
        properties.fieldsOf(accuracy, false));
    assertFalse(properties.hasSettings(get("heron")));
    assertEquals("Least MOE", properties.fieldTitle(accuracy, "threshold"));
    assertEquals("Map error", properties.choiceOf(accuracy, "variable"));
    properties.takeChoice(accuracy, "variable", "Flight time");
    properties.takeChoice(cost, "rule", "product");
    assertEquals(
        List.of("Flight time", Rule.PRODUCT),
        List.of(accuracy.getVariable().getName(), cost.getRule()));
  }

  @Test
  void aFoldedBranchIsLeftOutOfItsDiagramAlone() {
    BranchServices branches = new BranchServices();
    // Like Sirius's diagrams, it has annotations with a source.
    EObject diagram = EcoreFactory.eINSTANCE.createEClass();
    branches.toggleFold(cost, diagram);
    assertEquals(8, branches.unfoldedNodes(model, diagram).size());
    assertEquals("arithmetic, 2 folded", branches.ruleLabel(cost, diagram));
    branches.toggleFold(cost, diagram);
    assertEquals(10, branches.unfoldedNodes(model, diagram).size());
    assertUnchanged();
  }
}
