package org.moeworkbench.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;

/** A function of a measured share that was written in per cent would score every system 0. */
class ShareFunctionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ramp(best=95, worst=50) | 1",
        "ramp(best=95%, worst=50%) | 0",
        "ramp(best=1, worst=0.5) | 0"
      })
  void percentagesWithoutTheirSignAreWarnedOf(String function, long warnings) {
    Assessment model =
        ModelFiles.load(Moe.write(folder, "model.moe", Moe.read(Moe.example("sonar"))));
    Acceptance acceptance =
        ((Requirement) model.eResource().getEObject("detection")).getAcceptances().get(0);
    acceptance.setFunction(function);
    assertEquals(
        warnings,
        Validator.validate(model).stream()
            .filter(problem -> !problem.error() && problem.object() == acceptance)
            .count());
  }
}
