package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.design.services.FormulaServices;
import org.moeworkbench.design.services.LabelServices;
import org.moeworkbench.design.services.ProblemServices;
import org.moeworkbench.design.services.PropertyServices;
import org.moeworkbench.design.services.TextServices;
import org.moeworkbench.design.services.ValueServices;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** The services of the layer of formulas, and derived variables in the other views. */
class DiagramFormulasTest {
  private static final String DRONE =
      """
      <variable id='capacity' unit='Wh'/><variable id='speed' unit='km/h'/><variable id='price'/>
      <variable id='endurance' name='Endurance' unit='h' formula='0.8 * capacity / power'/>
      <variable id='range' unit='km' formula='endurance * speed'/><variable id='colour' kind='class'/>
      <user id='u'/>
      <goal id='top'>
      <goal id='stay'><requirement id='long' variable='endurance'/></goal>
      <requirement id='far' variable='range'/><requirement id='patrol' variable='endurance'/>
      <requirement id='cheap' variable='price'/><requirement id='seen' variable='colour'/></goal>
      <system id='a'><parameter name='power' value='110 W'/></system>
      <stated id='s'/>
      """;

  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final FormulaServices formulas = new FormulaServices();
  private final TextServices text = new TextServices(prompts);
  private final Assessment model;
  private final Variable endurance;

  DiagramFormulasTest(@TempDir Path folder) {
    model = ModelFiles.load(Moe.model(folder, DRONE));
    endurance = variable("endurance");
  }

  private EObject get(String id) {
    return model.eResource().getEObject(id);
  }

  private Variable variable(String id) {
    return (Variable) get(id);
  }

  private static List<String> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }

  @Test
  void theLayerHasWhatHasOrFeedsAFormulaAndAGoalOnlyWhatItRestsOn() {
    assertEquals(
        List.of("capacity", "speed", "endurance", "range"), ids(formulas.formulaVariables(model)));
    assertEquals(List.of("capacity", "endurance"), ids(formulas.formulaVariables(get("stay"))));
  }

  @Test
  void arrowsLeadToWhatIsFedAndToWhatJudges() {
    assertEquals(List.of("range"), ids(formulas.fedVariables(endurance, false)));
    assertEquals(List.of(), formulas.fedVariables(endurance, true));
    assertEquals(List.of("long", "patrol"), ids(formulas.judges(endurance)));
  }

  @Test
  void aBoxShowsUnitFormulaAndParameters() {
    assertEquals("Endurance [h]", new LabelServices().labelWithUnit(endurance));
    assertEquals("endurance = 0.8 * capacity / power", formulas.formulaText(endurance, false));
    assertEquals("speed, no formula", formulas.formulaText(variable("speed"), false));
    assertEquals("Parameters: power", formulas.parameterText(endurance, false));
    assertTrue(formulas.hasParameters(endurance));
    assertFalse(formulas.hasParameters(variable("range")) || formulas.hasFault(endurance));

    String lengthy = "capacity / power" + " + capacity / power".repeat(5);
    text.editField(endurance, "formula", lengthy);
    assertTrue(formulas.formulaText(endurance, false).length() < 55);
    assertEquals("endurance = " + lengthy, formulas.formulaText(endurance, true));
  }

  @Test
  void aTypoChangesNothingAndAnEditMovesTheArrows() {
    text.editField(endurance, "formula", "capcity / power");
    assertEquals(List.of(endurance), formulas.fedVariables(variable("capacity"), false));
    assertTrue(prompts.told.get(0).contains("did you mean 'capacity'"), prompts.told::toString);

    text.editField(endurance, "formula", "");
    assertEquals(List.of("speed", "endurance", "range"), ids(formulas.formulaVariables(model)));
  }

  @Test
  void aRequirementsVariableIsAskedForItsFirstFormula() {
    assertTrue(text.takesFormula(get("cheap")) && text.takesFormula(endurance));
    assertFalse(text.takesFormula(get("seen")) || text.takesFormula(get("top")));
    prompts.answer("2 *", "capacity / 10 Wh");
    text.askFormula(get("cheap"));
    assertEquals(1, prompts.told.size(), prompts.told::toString);
    assertEquals(
        List.of("price", "endurance"), ids(formulas.fedVariables(variable("capacity"), false)));
  }

  @Test
  void aCycleIsNamedOnItsMembersAlone() {
    text.editField(variable("capacity"), "formula", "range / speed * power");
    assertEquals(
        "Cycle: endurance → range → capacity → endurance", formulas.faultText(endurance, true));
    assertEquals(List.of("range"), ids(formulas.fedVariables(endurance, true)));
    assertEquals(List.of(), formulas.fedVariables(endurance, false));
    assertEquals(
        List.of("capacity", "range"), ids(formulas.fedVariables(variable("speed"), false)));
    assertFalse(formulas.hasFault(variable("speed")));
    assertEquals(4, formulas.formulaVariables(get("stay")).size());

    text.editField(endurance, "formula", "endurance");
    assertEquals("Cycle: endurance → endurance", formulas.faultText(endurance, true));
  }

  @Test
  void aFormulaThatCannotBeReadKeepsItsBoxAndSaysWhy() {
    endurance.setFormula("gone / power");
    assertTrue(formulas.formulaVariables(model).contains(endurance));
    assertTrue(formulas.faultText(endurance, true).startsWith("'gone' is not"));
  }

  @Test
  void wrongUnitsMarkTheVariableAndTheAssessment() {
    ProblemServices problems = new ProblemServices();
    assertTrue(problems.isFreeOf(endurance, true));
    text.editField(endurance, "formula", "capacity * power");
    assertFalse(problems.isFreeOf(endurance, true));
    assertTrue(problems.problemText(model, true).contains(problems.problemText(endurance, true)));
    assertTrue(problems.isFreeOf(variable("range"), true));
  }

  @Test
  void propertiesOfferTheFormulaAndTheTableTakesNoValue() {
    assertTrue(new PropertyServices().fieldsOf(variable("speed"), false).contains("formula"));
    ValueServices values = new ValueServices();
    assertFalse(values.isStated(get("long")));
    assertEquals("derived", values.valueText(get("long"), get("a")));
    text.editCell(get("long"), get("a"), "3");
    assertEquals(List.of(), model.getSystems().get(0).getFacts());
  }
}
