package org.moeworkbench.model.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.ReferencedScenario;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.Sensor;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.NotationCache;
import org.moeworkbench.model.meta.Variables;

/** The rules for systems and scenarios. */
final class EvidenceRules {
  private static final long MOST_SAMPLES_IN_A_RUN = 10_000_000;

  private final Assessment assessment;
  private final Set<Variable> readable;
  private final Map<String, Variable> variables;
  private final NotationCache notation;
  private final Problems problems;

  EvidenceRules(
      Assessment assessment, Set<Variable> readable, NotationCache notation, Problems problems) {
    this.notation = notation;
    this.assessment = assessment;
    this.readable = readable;
    this.problems = problems;
    variables = Variables.byId(assessment);
  }

  void check() {
    if (assessment.getSystems().isEmpty()) {
      problems.error(assessment, "", "there is no system; add one");
    }
    if (assessment.getScenarios().isEmpty()) {
      problems.error(
          assessment,
          "",
          Message.of("there is no scenario, and even facts alone need one")
              .fixedBy(
                  "",
                  new Fix.AddElement(
                      "a stated, recorded or simulated scenario",
                      "<stated id=\"..\"/>, <recorded ..> or <simulated ..>")));
    } else if (assessment.getScenarios().stream().allMatch(scenario -> scenario.getWeight() == 0)) {
      problems.error(
          assessment.getScenarios().get(0),
          "weight",
          "all scenarios have weight 0; give one a weight");
    }
    for (Candidate system : assessment.getSystems()) {
      checkStatements(ModelQueries.statements(system, List.of()));
      checkParameters(system);
    }
    for (Scenario scenario : assessment.getScenarios()) {
      if (scenario instanceof ReferencedScenario referenced) {
        checkReferenceErrors(referenced);
      }
      if (scenario instanceof StatedScenario) {
        assessment
            .getSystems()
            .forEach(system -> checkStatements(ModelQueries.statements(system, List.of(scenario))));
      } else if (scenario instanceof RecordedScenario recorded) {
        checkRecorded(recorded);
      } else if (scenario instanceof SimulatedScenario simulated) {
        checkSimulated(simulated);
      }
    }
  }

  private void checkParameters(Candidate system) {
    Set<String> names = new HashSet<>();
    for (SystemParameter parameter : system.getParameters()) {
      String name = parameter.getName();
      if (name != null && !names.add(name)) {
        problems.error(parameter, "name", "the system has two parameters of this name; keep one");
      } else if (!ModelQueries.isTracker(system)) {
        problems.warn(parameter, "", "has no effect, since the system has no tracker");
      }
    }
  }

  /** Checks what is stated of one system in one scenario. */
  private void checkStatements(List<Statement> statements) {
    boolean measuring =
        assessment.getScenarios().stream().anyMatch(SampledScenario.class::isInstance);
    Map<Variable, List<Statement>> earlier = new HashMap<>();
    for (Statement statement : statements) {
      for (Variable variable :
          problems.attempt(statement, "value", () -> read(statement)).orElse(List.of())) {
        List<Statement> same = earlier.computeIfAbsent(variable, key -> new ArrayList<>());
        for (Statement other : same) {
          if (other.eClass() != statement.eClass()
              || other.getVariable() == null
              || statement.getVariable() == null
              || other.getObserver() == null
              || statement.getObserver() == null
              || other.getObserver().equals(statement.getObserver())) {
            problems.error(
                statement,
                "variable",
                Message.of(
                        Names.quote(ModelQueries.label(variable))
                            + " is stated for this system "
                            + (FileOrigin.of(other).line() > 0
                                ? "on line " + FileOrigin.of(other).line()
                                : "elsewhere")
                            + " too, so keep one")
                    .fixedBy(
                        "or to fuse them, state them in the same place and on each",
                        Fix.set("observer")));
            break;
          }
        }
        same.add(statement);
        if (measuring && statement instanceof Fact && variable.getMeasure() != Measure.NONE) {
          problems.error(
              statement,
              "variable",
              "is measured in a scenario, so it is no fact; state it as a figure of a stated"
                  + " scenario");
        }
      }
    }
  }

  /** Returns the variables of which a statement speaks. */
  private List<Variable> read(Statement statement) {
    Variable variable = statement.getVariable();
    if (statement.getValue() == null || !FileOrigin.of(statement).attributes().isEmpty()) {
      return List.of();
    }
    if (variable == null) {
      return Variables.jointDistribution(statement.getValue(), variables).axes().stream()
          .map(variables::get)
          .toList();
    }
    if (readable.contains(variable)) {
      notation.observation(statement.getValue(), variable);
    }
    return List.of(variable);
  }

  private void checkReferenceErrors(ReferencedScenario scenario) {
    Set<Variable> seen = new HashSet<>();
    for (ReferenceError error : scenario.getReferenceErrors()) {
      Variable variable = error.getVariable();
      if (!readable.contains(variable) || error.getLaw() == null) {
        continue;
      }
      boolean recorded = scenario instanceof RecordedScenario;
      if (!seen.add(variable)) {
        problems.error(error, "variable", "has two reference errors; keep one");
      } else if (Variables.kind(variable) == VariableKind.CLASS
          || recorded && !Variables.isPerSample(variable)) {
        problems.error(
            error,
            "variable",
            "only a number that is measured against the reference can have a reference error");
      } else {
        problems.check(
            error,
            "law",
            () -> {
              if (Variables.errorColumns(error.getLaw()).isPresent()) {
                InputException.require(
                    recorded,
                    "columns(..) needs a truth file; give a distribution such as normal(0, 1)");
              } else {
                InputException.require(
                    !(Variables.observation(error.getLaw(), variable)
                        instanceof EpistemicObservation),
                    "a reference error is a distribution, and is not defined for interval, belief,"
                        + " fuzzy or unknown; write one such as uniform(-1, 1)");
              }
            });
      }
    }
  }

  private void checkRecorded(RecordedScenario scenario) {
    Path folder = DataPaths.folder(scenario);
    if (scenario.getTruth() != null) {
      problems.check(scenario, "truth", () -> DataPaths.runs(folder, scenario.getTruth()));
    }
    if (scenario.getGate() != null && scenario.getAssociate() == Association.IOU) {
      problems.check(
          scenario,
          "gate",
          () ->
              InputException.require(
                  TermValues.quantity(scenario.getGate(), Unit.NONE) > 0
                      && TermValues.quantity(scenario.getGate(), Unit.NONE) <= 1,
                  "under iou the gate is the least overlap, so it must be above 0 and at most 1"));
    } else if (scenario.getGate() != null) {
      problems.check(
          scenario,
          "gate",
          () ->
              InputException.require(
                  TermValues.quantity(scenario.getGate(), Variables.gateUnit(assessment)) > 0,
                  "must be above 0"));
    } else if (scenario.getAssociate() == Association.NEAREST
        || scenario.getAssociate() == Association.MULTIFRAME) {
      problems.error(
          scenario,
          "gate",
          "association by "
              + scenario.getAssociate()
              + " needs a gate, which has no default; give the distance from which a track and a"
              + " target are no pair");
    }
    Set<Candidate> seen = new HashSet<>();
    for (EstimateFile estimate : scenario.getEstimates()) {
      if (estimate.getSystem() != null && !seen.add(estimate.getSystem())) {
        problems.error(
            estimate,
            "system",
            "has two files in this scenario; for several runs use a pattern such as"
                + " run-*/tracks.csv");
      }
      if (estimate.getFile() != null) {
        problems.check(estimate, "file", () -> DataPaths.runs(folder, estimate.getFile()));
      }
    }
    if (scenario.getEstimates().isEmpty()) {
      problems.error(
          scenario,
          "",
          "has no estimate; add an estimate for each system, with that system's file");
    }
  }

  private void checkSimulated(SimulatedScenario scenario) {
    if (scenario.getTargets().isEmpty()) {
      problems.error(scenario, "", "has no target; add one");
    }
    if (scenario.getSensors().size() < 2) {
      problems.error(scenario, "", "triangulation needs two sensors at least; add a sensor");
    }
    double contacts =
        scenario.getTargets().size()
            + scenario.getSensors().stream().mapToDouble(Sensor::getFalseRate).max().orElse(0);
    if (contacts * scenario.getFrames() > MOST_SAMPLES_IN_A_RUN) {
      problems.error(
          scenario,
          "frames",
          "frames × contacts pass the limit of "
              + MOST_SAMPLES_IN_A_RUN
              + " in a run; use more runs of fewer frames");
    }
    if (assessment.getSystems().stream().noneMatch(ModelQueries::isTracker)) {
      problems.error(
          scenario,
          "",
          Message.of("no system is a tracker")
              .fixedBy("to make one a tracker", Fix.set("plantNoise")));
    }
  }
}
