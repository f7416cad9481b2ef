package org.moeworkbench.engine.executed;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.EvidenceProvider;
import org.moeworkbench.engine.evidence.EvidenceRequest;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.program.Program;
import org.moeworkbench.engine.program.RunInput;
import org.moeworkbench.engine.recorded.RunFiles;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.SystemParameters;

/** Provides the evidence of executed scenarios. */
public final class ExecutedProvider implements EvidenceProvider {
  @Override
  public boolean providesFor(SampledScenario scenario) {
    return scenario instanceof ExecutedScenario;
  }

  @Override
  public EvidenceSource plan(SampledScenario sampled, EvidenceRequest request) {
    ExecutedScenario scenario = (ExecutedScenario) sampled;
    Assessment assessment = request.assessment();
    Program program = Program.of(scenario, request.options(), request.problems());
    RunFiles recordings =
        RunFiles.of(
            scenario,
            scenario.getAssociate(),
            scenario.getGate(),
            request.measurands().apply(measurand -> true));
    int stream = ModelQueries.all(assessment, ExecutedScenario.class).indexOf(scenario);
    SortedMap<Integer, ExecutedSource.SystemRuns> bySystem = new TreeMap<>();
    for (int index = 0; index < assessment.getSystems().size(); index++) {
      Candidate system = assessment.getSystems().get(index);
      List<AssessedVariable> outputs = request.unstated().apply(index);
      if (request.judgesTracks() || !outputs.isEmpty()) {
        RunInput input =
            new RunInput(
                scenario.getId(),
                system.getId(),
                SystemParameters.numbers(system),
                request.seed(),
                stream);
        bySystem.put(
            index,
            new ExecutedSource.SystemRuns(
                index,
                program,
                input,
                outputs,
                Optional.of(recordings).filter(files -> request.judgesTracks())));
      }
    }
    InputException.require(
        !bySystem.isEmpty(),
        "no requirement needs anything of its program; judge a variable that is not stated as a"
            + " fact, and have the program put it out");
    return new ExecutedSource(
        bySystem, request.options().runs().orElse(scenario.getRuns()), recordings);
  }
}
