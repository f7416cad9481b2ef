package org.moeworkbench.engine.variant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

/** A variant must give what a whole evaluation of the changed model gives. */
class ReevaluationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sonar | '' | position.weight=3; overall.weight=0.5; breaks.weight=2",
        "sonar | '' | either.user1=5",
        "sonar | sonar.missing=zero | speed.user2=cauchy(3); firstTrack.user1=cauchy(10);"
            + " purchase.user1=cauchy(200)",
        "sonar | overall.rule=joint | heading.weight=4",
        "sonar | overall.per=frame | identity.weight=0.2; position.user1=gaussian(0.1)",
        "sonar | '' | continuity.weight=0; cost.weight=0",
        "sonar | cost.weight=0 | cost.weight=2",
        "sonar | tracker1.price=interval(120, 300) | either.user2=3; cost.weight=3",
        "trial | '' | ''",
        "procurement | '' | board.finance=7; calm.weight=0.3; accuracy.weight=0.5",
        "procurement | board.order=2 | board.survey=9",
        "procurement | '' | board.order=2",
        "procurement | board.order=all; use.rule=joint | board.order=1",
        "sonar | '' | either.order=2; both.order=1",
        "procurement | use.rule=joint | endurance.weight=5; endurance.survey=ramp(best=50,"
            + " worst=10)",
        "procurement | heron.upkeep=fuzzy(5, 10, 25) | board.finance=7; running.finance=cauchy(5,"
            + " centre=12)"
      })
  void aVariantEqualsAWholeEvaluation(String example, String before, String change) {
    Assessment model = ModelFiles.load(Moe.example(example));
    Options options = Options.defaults().withRuns(4);
    apply(model, before);
    Findings present = Findings.of(Engine.create().evaluate(model, options));
    Reevaluation reevaluation = new Reevaluation(model, options, present);
    apply(model, change);
    ModelQueries.nodes(model).get(1).setWeight(ModelQueries.nodes(model).get(1).getWeight() * 1.5);
    Findings whole = Findings.of(Engine.create().evaluate(model, options));
    assertSameMoes(
        whole, reevaluation.of(withUnchangedFunctionsOf(present.model(), whole.model())));
  }

  private static void assertSameMoes(Findings whole, ChangedMoes variant) {
    for (AssessedSystem system : whole.model().systems()) {
      for (AssessedView view : whole.model().views()) {
        for (AssessedNode node : whole.model().nodes()) {
          Score expected = whole.overall().score(system, view, node);
          String place = system.id() + " " + view.id() + " " + node.id();
          assertEquals(whole.counts(view, node), variant.counts(view, node), place);
          assertEquals(
              expected.moe(),
              variant.moe(variant.scenarioShares(), system, view, node, Variant.Figures.AS_STATED),
              1e-9,
              place);
          assertEquals(
              expected.bounds().low(),
              variant.moe(
                  variant.scenarioShares(), system, view, node, Variant.Figures.LOWER_BOUNDS),
              1e-9,
              place);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | endurance | endurance.weight=7",
        "'' | use | use.weight=1e-6",
        "'' | use | use.weight=0",
        "use.rule=product | endurance | endurance.weight=0",
        "use.rule=product; endurance.weight=0 | endurance | endurance.weight=3",
        "use.rule=arithmetic; overall.rule=product | endurance | endurance.weight=0.2",
        "use.rule=joint | use | use.weight=4",
        "'' | accuracy | accuracy.weight=0",
        "accuracy.weight=0 | accuracy | accuracy.weight=2",
        "endurance.survey=window(900, 901) | endurance | endurance.weight=0",
        "'' | endurance | endurance.survey=ramp(best=50, worst=10)",
        "heron.upkeep=fuzzy(5, 10, 25) | running | running.finance=cauchy(5, centre=12)"
      })
  void oneNodesChangeEqualsAWholeEvaluation(String before, String id, String change) {
    Assessment model = ModelFiles.load(Moe.example("procurement"));
    apply(model, before);
    Findings present = Findings.of(Engine.create().evaluate(model, Options.defaults()));
    Reevaluation reevaluation = new Reevaluation(model, Options.defaults(), present);
    apply(model, change);
    Findings whole = Findings.of(Engine.create().evaluate(model, Options.defaults()));
    assertTrue(NodeVariant.suits(present, present.node(id)));
    assertSameMoes(
        whole,
        reevaluation.with(
            withUnchangedFunctionsOf(present.model(), whole.model())
                .nodes()
                .get(whole.node(id).index())));
  }

  private static void apply(Assessment model, String settings) {
    Stream.of(settings.split(";"))
        .filter(setting -> !setting.isBlank())
        .forEach(setting -> Setting.apply(model, setting));
  }

  /** A variant knows an unchanged function by its identity, and would otherwise keep nothing. */
  private static AssessedModel withUnchangedFunctionsOf(AssessedModel before, AssessedModel after) {
    List<AssessedNode> nodes = new ArrayList<>();
    for (AssessedNode node : after.nodes()) {
      SortedMap<Integer, AssessedNode.Demand> functions =
          new TreeMap<>(before.nodes().get(node.index()).functions());
      functions.replaceAll(
          (user, old) ->
              old.text().equals(node.functions().get(user).text())
                  ? old
                  : node.functions().get(user));
      nodes.add(node.with(node.index(), node.weight(), functions));
    }
    return after.with(after.views(), nodes, after.scenarios());
  }
}
