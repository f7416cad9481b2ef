package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.tests.Moe;

/** Which fields a form shows, and what its numbers are called. */
class FormFieldsTest {
  private final Assessment starter = ModelFiles.load(Moe.example("starter"));

  private static List<String> shown(EObject object) {
    return Metamodel.fields(object.eClass()).stream()
        .filter(field -> FieldRelevance.applies(object, field))
        .map(EStructuralFeature::getName)
        .toList();
  }

  @Test
  void aDataSheetHasNoPlantNoiseUnlessOneWasGiven() {
    assertEquals(List.of("id", "name", "text"), shown(starter.getSystems().get(0)));
    starter.getSystems().get(0).setPlantNoise("1");
    assertEquals(List.of("id", "name", "text", "plantNoise"), shown(starter.getSystems().get(0)));
    assertTrue(
        shown(ModelFiles.load(Moe.example("sonar")).getSystems().get(0)).contains("maxMisses"));
  }

  @Test
  void pathsAreWordedByNames() {
    assertEquals(
        List.of(
            "System A › Error › sd",
            "Cost › Operator › useless at",
            "Cost › weight",
            "Data sheets › System B › Error › mean"),
        Stream.of("a.error.sd", "cost.operator.worst", "cost.weight", "datasheet.b.error.mean")
            .map(new SettingNames(starter))
            .toList());
  }
}
