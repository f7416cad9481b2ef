package org.moeworkbench.engine.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

/**
 * What is kept between evaluations changes no result. For a longer search, set the system
 * properties fuzz.sequences and fuzz.seed.
 */
class KeptScoresTest {

  private static final int SEQUENCES = Integer.getInteger("fuzz.sequences", 4);
  private static final int EDITS = 50;

  @TempDir Path folder;

  private final Set<String> evaluatedKinds = new TreeSet<>();
  private long comparedNumbers;

  @Test
  void afterAnyEditsTheResultsAreThoseOfAFreshEvaluation() {
    long first = Long.getLong("fuzz.seed", 1);
    LongStream.range(first, first + SEQUENCES).forEach(this::walk);
    assertEquals(new RandomEdits(0, folder).kinds(), List.copyOf(evaluatedKinds));
    assertTrue(comparedNumbers > 1000L * SEQUENCES * EDITS, comparedNumbers + " numbers");
  }

  @Test
  void distributionsThatPassThroughFormulasFollowTheirInputs() {
    compareAfterEach(
        "passive",
        "warning.weight=2",
        "short.arrayGain=18",
        "long.noiseLevel=normal(60, 4)",
        "overall.rule=joint",
        "range.unit=m",
        "handling.variable=range",
        "short.sourceLevel=normal(120, 3)",
        "handling.weight=4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r5.weight=4 | ''",
        "rest.weight=2 | ''",
        "r6.ann=cauchy(3) | ''",
        "b.span=4 | ''",
        "every.bob=3 | ''",
        "span.name=Width | ''",
        "some.bob=3 | some",
        "every.order=1 | every",
        "some.order=2 | some",
        "r5.ann=cauchy(3) | ann bob cy some every",
        "a.span=4 | ann bob cy some every",
        "span.unit=ft | ann bob cy some every"
      })
  void anEditRedoesOnlyTheViewsThatItTouches(String setting, String views) {
    Assessment model = new RandomEdits(1, folder).start();
    Options keeping = Options.defaults().keepingSamples();
    Engine.create().evaluate(model, keeping);
    Setting.apply(model, setting);
    assertEquals(views, viewsScoredAgain(model, keeping));
  }

  @Test
  void whatTheModelNoLongerHasIsForgotten() {
    Assessment model = new RandomEdits(1, folder).start();
    Options keeping = Options.defaults().keepingSamples();
    Engine.create().evaluate(model, keeping);
    Assessment without = FileOrigin.copy(model);
    EcoreUtil.delete(ModelQueries.find(without, Node.class, "id", "r5"), true);
    Engine.create().evaluate(without, keeping);
    assertEquals("ann bob cy some every", viewsScoredAgain(model, keeping));
  }

  /** Asks for the first system's scores for r5 in the stated scenario. */
  private static String viewsScoredAgain(Assessment model, Options keeping) {
    Plan plan = Planner.plan(model, keeping, new Problems());
    ScoringContext context = new ScoringContext(plan, new Problems(), keeping);
    ScenarioPlan sheet = plan.scenarios().get(0);
    AssessedNode node = AssessedElement.find(plan.model().nodes(), "goal", "r5");
    StatedValue figure = sheet.stated().get(0).get(Objects.requireNonNull(node.variable()).index());
    List<String> asked = new ArrayList<>();
    context
        .kept()
        .byView(
            context,
            new KeptScores.Subject(sheet.scenario(), 0, node, figure, null),
            apart ->
                view -> {
                  asked.add(plan.model().views().get(view).id());
                  return StatedScore.ABSENT;
                });
    return String.join(" ", asked);
  }

  @Test
  void aFormulaThatLosesItsValuesIsRefusedThoughItOnceHadThem() {
    Assessment model = ModelFiles.load(Moe.example("passive"));
    Options keeping = Options.defaults().keepingSamples();
    Setting.apply(model, "range.formula=1 km * sqrt(noiseLevel / 1 dB)");
    assertTrue(compare(model, keeping, "with values"));
    Setting.apply(model, "long.noiseLevel=normal(1, 4)");
    assertFalse(compare(model, keeping, "without"));
    assertFalse(compare(model, keeping, "again"));
  }

  @ParameterizedTest
  @CsvSource({"1000, 1", "10, 2"})
  void aBatchOfSamplesIsScoredOnceIfThereIsRoomForIt(long room, int times) {
    Options options = Options.defaults();
    ScenarioPlan trial =
        Planner.plan(new RandomEdits(1, folder).start(), options, new Problems())
            .scenarios()
            .get(1);
    int[] calls = {0};
    SampleScorer scorer =
        new KeptSampleScores(List.of(), KeptSampleScores.Recognition.BY_NUMBERS)
            .before(
                (samples, byView) -> {
                  calls[0]++;
                  Arrays.fill(byView[0], 0.5);
                },
                0,
                new int[] {0},
                room);
    for (int pass = 0; pass < 2; pass++) {
      double[][] byView = new double[1][20];
      trial
          .open(options)
          .run(0)
          .samplesBySystem()
          .get(0)
          .deliver(samples -> scorer.score(samples, byView));
      assertEquals(0.5, byView[0][1]);
    }
    assertEquals(times, calls[0]);
  }

  private void compareAfterEach(String example, String... settings) {
    Assessment model = ModelFiles.load(Moe.example(example));
    Options keeping = Options.defaults().keepingSamples();
    for (String setting : settings) {
      Setting.apply(model, setting);
      assertTrue(compare(model, keeping, setting), setting);
    }
  }

  private void walk(long seed) {
    RandomEdits edits = new RandomEdits(seed, folder);
    Random random = new Random(-seed);
    Options keeping = Options.defaults().keepingSamples();
    Assessment model = edits.start();
    assertTrue(compare(model, keeping, "at the start"));
    Deque<Assessment> earlier = new ArrayDeque<>();
    for (int step = 0; step < EDITS; step++) {
      earlier.push(FileOrigin.copy(model));
      String kind = edits.edit(model);
      String place = "seed " + seed + ", step " + step + ", " + kind;
      boolean isSound = compare(model, keeping, place);
      if (isSound) {
        evaluatedKinds.add(kind);
      }
      if (!isSound || random.nextInt(6) == 0) {
        model = earlier.pop();
        if (random.nextBoolean()) {
          compare(model, keeping, place + ", undone");
        }
      }
    }
  }

  /** Returns whether the model has results; if not, its problems must be the same. */
  private boolean compare(Assessment model, Options keeping, String place) {
    List<Object> fresh = allOf(model, Options.defaults());
    Likeness likeness = new Likeness();
    likeness.require(fresh, allOf(model, keeping), place);
    comparedNumbers += likeness.numbers();
    return fresh.get(0) instanceof Findings;
  }

  private static List<Object> allOf(Assessment model, Options options) {
    try {
      Findings findings = Findings.of(Engine.create().evaluate(model, options.withThreads(1)));
      return List.of(findings, findings.thresholdsMet(), findings.verdict(findings.leadingView()));
    } catch (ModelException e) {
      return List.of(e.diagnostics());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "position.weight=4 | ''",
        "overall.rule=arithmetic | ''",
        "purchase.user1=cauchy(300) | ''",
        "speed.user2=cauchy(3 m/s) | speed",
        "headingError.unit=rad | heading",
        "either.user1=3 | position speed heading identity",
        "sensor1.bearingSd=2 | position speed heading identity"
      })
  void anEditScoresOnlyTheSamplesOfTheRequirementsThatItTouches(String setting, String scored) {
    Assessment model = ModelFiles.load(Moe.example("sonar"));
    Options keeping = Options.defaults().keepingSamples();
    Engine.create().evaluate(model, keeping);
    Setting.apply(model, setting);
    Plan plan = Planner.plan(model, keeping, new Problems());
    ScenarioPlan sonar = plan.scenarios().get(0);
    ScoringContext context = new ScoringContext(plan, new Problems(), keeping);
    AveragingOrder averaging = new AveragingOrder(context, sonar, sonar.source());
    List<String> asked = new ArrayList<>();
    for (String id : List.of("position", "speed", "heading", "identity")) {
      AssessedNode node = AssessedElement.find(plan.model().nodes(), "goal", id);
      InterestedUsers[] usersByView =
          plan.model().views().stream()
              .map(view -> InterestedUsers.of(node, view).orElseThrow())
              .toArray(InterestedUsers[]::new);
      SampleScorer scorer =
          context.kept().before((samples, byView) -> asked.add(id), averaging, node, usersByView);
      sonar
          .open(keeping)
          .run(7)
          .samplesBySystem()
          .get(1)
          .deliver(samples -> scorer.score(samples, new double[usersByView.length][200]));
    }
    assertEquals(scored, String.join(" ", asked));
  }

  @Test
  void keptScoresOfIdentitiesFollowTheirFunctionsAndKeepTheirWarnings() {
    compareAfterEach(
        "sonar",
        "identity.weight=2",
        "identity.user1=classes(E: 1, Whale: 0.5)",
        "speed.weight=3",
        "sonar.missing=zero",
        "identity.user2=classes(F: 1)",
        "tracker1.plantNoise=0.1 m/s^2");
  }
}
