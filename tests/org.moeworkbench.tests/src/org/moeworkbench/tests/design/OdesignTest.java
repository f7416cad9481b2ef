package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.design.Registration;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.tests.Moe;

/** The viewpoint files, their registration, and the examples' diagrams. */
class OdesignTest {
  @Test
  void allThatTheFilesNameExistsAndEveryServiceIsCalled() throws Exception {
    Odesign diagram = new Odesign(Odesign.text("diagram"));
    Odesign table = new Odesign(Odesign.text("table"));
    assertEquals(List.of(), diagram.faults());
    assertEquals(List.of(), table.faults());
    assertEquals(
        List.of(),
        diagram.offered().stream()
            .filter(
                service -> !diagram.called().contains(service) && !table.called().contains(service))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          diagram | 12.0.0.201704030900 | 15.4.1.202403191723 | version
          diagram | model::Acceptance   | model::Acceptence   | class
          diagram | "EObject"           | "ecore::EObject"    | class
          diagram | addNode('Goal')     | addNode('Gaol')     | class
          diagram | feature:text        | feature:txt         | feature
          diagram | editField('weight'  | editField('wieght'  | feature
          diagram | editField('name'    | editField('rule'    | feature
          diagram | .legendTitle()      | .legendTitel()      | service
          diagram | moveUnder(target)   | moveUnder()         | service
          diagram | fieldHelp(field)    | fieldHelp(feild)    | variable
          diagram | .TextServices       | .TextService        | service class
          diagram | 'rule', arg0        | 'rule', arg1        | variable
          diagram | element.addUser     | elemnt.addUser      | variable
          diagram | name="editName"     | name="editNmae"     | reference
          diagram | /@defaultLayer/     | /@defaultLayers/    | reference
          diagram | aql:self.isGoal()   | aql self.isGoal()   | expression
          diagram | icons/User.png      | icons/Usr.png       | icon
          diagram | .org/moe#           | .org/mo#            | metamodel
          table   | feature:function    | feature:functoin    | feature
          table   | (columnSemantic     | (columnSematic      | variable
          table   | name="user"         | name="usr"          | reference
          """)
  void aPlantedMisspellingIsFound(String kind, String right, String wrong, String fault)
      throws Exception {
    List<String> faults = new Odesign(Odesign.text(kind).replace(right, wrong)).faults();
    assertTrue(faults.stream().anyMatch(found -> found.startsWith(fault + " ")), faults::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sonar", "procurement"})
  void anExamplesDiagramFitsItsModelAndTheViewpoint(String name) throws Exception {
    Map<String, byte[]> files = Examples.named(name).files();
    assertTrue(
        new String(files.get(".project"), StandardCharsets.UTF_8)
            .contains("sirius.nature.modelingproject"));
    String aird = new String(files.get("representations.aird"), StandardCharsets.UTF_8);
    Assessment model = ModelFiles.load(Moe.example(name));
    Map<String, Odesign> viewpoints =
        Map.of(
            "diagram.odesign",
            new Odesign(Odesign.text("diagram")),
            "table.odesign",
            new Odesign(Odesign.text("table")));
    Set<EObject> drawn = new HashSet<>();
    for (MatchResult link :
        Pattern.compile("href=\"([^\"#]+)#([^\"]+)\"").matcher(aird).results().toList()) {
      if (link.group(1).equals(name + ".moe")) {
        EObject target = model.eResource().getEObject(link.group(2));
        assertNotNull(target, link.group());
        drawn.add(target);
      } else {
        assertTrue(
            viewpoints.get(link.group(1).replaceFirst(".*/", "")).resolves(link.group(2)),
            link.group());
      }
    }
    Stream.of("hierarchy", "functions", "values")
        .forEach(
            kind ->
                assertTrue(aird.contains("@ownedRepresentations[name='" + kind + "']\""), kind));
    assertTrue(drawn.containsAll(ModelQueries.all(model.getRoot(), EObject.class)));
  }

  @ParameterizedTest
  @CsvSource({
    "diagram table common.acceleo.aql, true, diagram table, ''",
    "diagram common.acceleo.aql, true, diagram, ''",
    "diagram table, true, '', need AQL",
    "diagram common.acceleo.aql, false, diagram, cannot read"
  })
  void whatTheInstallationCanShowIsRegistered(
      String installed, boolean readable, String expected, String warning) {
    ScriptedPrompts prompts = new ScriptedPrompts();
    List<String> registered = new ArrayList<>();
    Registration.register(
        bundle -> List.of(installed.split(" ")).contains(bundle.replace("org.eclipse.sirius.", "")),
        path -> registered.add(path.replaceAll("description/(.*)\\.odesign", "$1")) && readable,
        prompts);
    assertEquals(expected, String.join(" ", registered));
    assertEquals(warning.isEmpty(), prompts.told.isEmpty());
    assertTrue(String.join("", prompts.told).contains(warning), prompts.told::toString);
  }
}
