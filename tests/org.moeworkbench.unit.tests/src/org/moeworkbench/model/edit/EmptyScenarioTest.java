package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** A source of runs takes the place of a stated scenario that holds nothing. */
class EmptyScenarioTest {
  private static List<EClass> afterAdding(Assessment model, EClass type) {
    Edits.add(model, type);
    return model.getScenarios().stream().map(Scenario::eClass).toList();
  }

  @Test
  void eachKindOfRunsReplacesIt() {
    for (EClass type :
        List.of(
            MoePackage.Literals.EXECUTED_SCENARIO,
            MoePackage.Literals.SIMULATED_SCENARIO,
            MoePackage.Literals.RECORDED_SCENARIO)) {
      assertEquals(List.of(type), afterAdding(ModelFiles.load(Moe.example("empty")), type));
    }
  }

  @Test
  void soDoesOneThatIsPasted() {
    Assessment model = ModelFiles.load(Moe.example("empty"));
    List<EObject> pasted =
        new CopiedObjects(List.of(MoeFactory.eINSTANCE.createExecutedScenario())).pasteInto(model);
    assertEquals(pasted, model.getScenarios());
  }

  @Test
  void oneWithFiguresOrADescriptionStaysAndSoDoesOneBesideItsLike() {
    Assessment described = ModelFiles.load(Moe.example("empty"));
    described.getScenarios().get(0).setText("Ask the makers");
    for (Assessment model : List.of(described, ModelFiles.load(Moe.example("starter")))) {
      assertEquals(2, afterAdding(model, MoePackage.Literals.EXECUTED_SCENARIO).size());
    }
    assertEquals(
        2,
        afterAdding(ModelFiles.load(Moe.example("empty")), MoePackage.Literals.STATED_SCENARIO)
            .size());
  }
}
