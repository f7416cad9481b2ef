package org.moeworkbench.model.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.ProgramSettings;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.ProgramCommand;
import org.moeworkbench.model.meta.SystemParameters;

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
    if (assessment.getScenarios().stream().anyMatch(ExecutedScenario.class::isInstance)) {
      checkUnitsAgree();
    }
  }

  /** One program serves all systems, and is given each number without its unit. */
  private void checkUnitsAgree() {
    Map<String, SystemParameter> firsts = new HashMap<>();
    for (SystemParameter parameter : ModelQueries.all(assessment, SystemParameter.class)) {
      if (statedUnit(parameter).isPresent()) {
        checkSameUnit(firsts.computeIfAbsent(parameter.getName(), name -> parameter), parameter);
      }
    }
  }

  private void checkSameUnit(SystemParameter first, SystemParameter parameter) {
    Unit unit = SystemParameters.unit(parameter);
    Unit other = SystemParameters.unit(first);
    if (!(unit.isLike(other) && Math.abs(unit.to(other) - 1) < 1e-12)) {
      problems.error(
          parameter,
          "value",
          Names.quote(parameter.getName())
              + " is in "
              + unit.symbol()
              + " here and in "
              + other.symbol()
              + " for "
              + Names.quote(ModelQueries.label((Candidate) first.eContainer()))
              + ", but the program is given bare numbers; write both in the unit that it expects");
    }
  }

  private static Optional<Unit> statedUnit(SystemParameter parameter) {
    try {
      return parameter.getName() == null || parameter.getValue() == null
          ? Optional.empty()
          : Optional.of(SystemParameters.unit(parameter)).filter(unit -> !unit.symbol().isEmpty());
    } catch (InputException e) {
      // The rules for formulas report it.
      return Optional.empty();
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
