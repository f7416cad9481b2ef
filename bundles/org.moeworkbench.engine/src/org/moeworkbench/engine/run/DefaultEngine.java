package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.meta.Problems;

/** The engine. */
public final class DefaultEngine implements Engine {
  @Override
  public Findings evaluate(Assessment assessment, Options options) {
    Problems problems = new Problems();
    ScoringContext context =
        new ScoringContext(Planner.plan(assessment, options, problems), problems);
    Plan plan = context.plan();
    options
        .cache()
        .ifPresent(
            cache ->
                cache.retain(
                    plan.scenarios().stream().map(scenario -> scenario.name().id()).toList()));
    List<Outcome> outcomes = new ArrayList<>();
    Map<Integer, TrackDetail> details = new TreeMap<>();
    for (ScenarioPlan scenario : plan.scenarios()) {
      List<StatedScores> stated = new ArrayList<>();
      Tasks.inOrder(
          plan.systems().size(),
          options.threads(),
          system -> StatedScores.of(context, scenario, system),
          stated::add);
      TrackSource source = scenario.source();
      if (source == null) {
        outcomes.add(StatedScores.outcome(context, stated));
      } else {
        problems
            .attempt(
                scenario.name().source(),
                "",
                () ->
                    new ScenarioRuns(new AveragingOrder(context, scenario, source), stated, options)
                        .evaluate())
            .ifPresent(
                outcome -> {
                  details.put(outcomes.size(), outcome.detail());
                  outcomes.add(outcome);
                });
      }
    }
    problems.requireNoError();
    Findings findings = new Findings(context, outcomes, details);
    new ResultWarnings(findings).add();
    return findings;
  }

  @Override
  public List<Problem> validate(Assessment assessment) {
    try {
      return evaluate(assessment, Options.defaults().withRuns(1)).context().problems().list();
    } catch (ModelException e) {
      return e.problems();
    }
  }
}
