package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.LiveResults;

/** After seeded edits, undos and redos, awaited or not, the results are a fresh evaluation's. */
class LiveResultsTest extends Bench {

  private static final int STEPS = 50;

  private final Random random = new Random(1);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"PROCUREMENT", "TRIAL"})
  void theyFollowEveryEdit(Examples example) {
    open(example, folder);
    int withResults = 0;
    for (int step = 0; step < STEPS; step++) {
      int choice = random.nextInt(6);
      if (choice == 0 && session().commands().canUndo()) {
        session().commands().undo();
      } else if (choice == 1 && session().commands().canRedo()) {
        session().commands().redo();
      } else {
        session().edit("Edit", () -> edit(session().assessment()));
      }
      if (random.nextInt(4) == 0) {
        hands.pause(random.nextInt(10));
      } else if (areFresh("step " + step)) {
        withResults++;
      } else {
        session().commands().undo();
      }
    }
    assertTrue(withResults > STEPS / 3, withResults + " steps had results");
  }

  private void edit(Assessment model) {
    int number = 1 + random.nextInt(9);
    switch (random.nextInt(10)) {
      case 0, 1 -> any(model, Node.class).setWeight(number % 3);
      case 2, 3 -> any(model, Acceptance.class).setFunction("cauchy(" + number + "0)");
      case 4 -> any(model, Member.class).setWeight(number);
      case 5 -> any(model, UserGroup.class).setOrder(List.of("1", "all", "none").get(number % 3));
      case 6 -> any(model, Goal.class).setRule(number < 5 ? Rule.ARITHMETIC : Rule.GEOMETRIC);
      case 7 -> any(model, Node.class).setThreshold(number < 5 ? null : Double.valueOf(0.5));
      case 8 -> any(model, Node.class).setName("Name " + number);
      default -> {
        Requirement copy = EcoreUtil.copy(any(model, Requirement.class));
        copy.setId(ModelQueries.freshId("copy", ModelQueries.ids(model)));
        any(model, Goal.class).getChildren().add(0, copy);
      }
    }
  }

  private <T> T any(Assessment model, Class<T> type) {
    List<T> all = ModelQueries.all(model, type);
    return all.get(random.nextInt(all.size()));
  }

  /** Returns whether there are results; if not, the problems must be the same. */
  private boolean areFresh(String place) {
    settle();
    LiveResults live = session().results();
    try {
      Results fresh = Engine.create().evaluate(session().assessment(), Options.defaults());
      assertTrue(live.isFresh(), place);
      assertEquals(summary(fresh), summary(live.findings().orElseThrow()), place);
      return true;
    } catch (ModelException e) {
      assertEquals(
          e.diagnostics().stream().filter(Diagnostic::error).toList(),
          live.problems().stream().filter(Diagnostic::error).toList(),
          place);
      return false;
    }
  }

  private static List<Object> summary(Results results) {
    List<Object> all = new ArrayList<>(List.of(results.warnings(), results.thresholdsMet()));
    for (String view : results.views()) {
      all.add(Findings.of(results).verdict(view).lines());
      for (String system : results.systems()) {
        results
            .goals()
            .forEach(goal -> all.add(Findings.of(results).moe(null, system, view, goal).moe()));
      }
    }
    return all;
  }
}
