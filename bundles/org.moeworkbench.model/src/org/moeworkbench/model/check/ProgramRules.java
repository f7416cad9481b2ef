package org.moeworkbench.model.check;

import java.nio.file.Files;
import java.nio.file.Path;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.ProgramCommand;

/** The rules for the user's own programs. None is started. */
record ProgramRules(Assessment assessment, Problems problems) {
  void check() {
    for (ProgramSettings owner : ModelQueries.all(assessment, ProgramSettings.class)) {
      if (owner.getCommand() != null) {
        problems.check(owner, "command", () -> checkCommand(owner));
        problems.check(owner, "files", () -> ProgramCommand.listedFiles(owner));
      } else if (owner instanceof ExecutedScenario) {
        problems.error(
            owner, "command", "is missing; give the program to run, as in python3 ${dir}/sim.py");
      }
      if (owner instanceof Candidate system && system.getCommand() != null) {
        checkTracker(system);
      }
    }
  }

  private void checkCommand(ProgramSettings owner) {
    Path folder = DataPaths.folder(owner).toAbsolutePath().normalize();
    ProgramCommand command = ProgramCommand.of(owner);
    for (Path path : command.possiblePaths().toList()) {
      InputException.require(
          path.isAbsolute() || !Files.isRegularFile(folder.resolve(path)),
          "the program starts in an empty folder, where it will not find "
              + Names.quote(path.toString())
              + "; write ${dir}/"
              + path.normalize());
      if (path.isAbsolute() && !Files.exists(path) && path.startsWith(folder)) {
        problems.warn(owner, "command", "it names " + path + ", which does not exist");
      }
    }
  }

  private void checkTracker(Candidate system) {
    if (system.getTracker() != null || system.getPlantNoise() != null) {
      problems.error(
          system,
          "command",
          "a system's tracker is a program or is built in, not both; give the program its numbers"
              + " as parameters");
    } else if (assessment.getScenarios().stream().noneMatch(SimulatedScenario.class::isInstance)) {
      problems.warn(
          system,
          "command",
          "has no effect, since a system's own command is its tracker in a simulated scenario; an"
              + " executed scenario has one command for all systems");
    }
  }
}
