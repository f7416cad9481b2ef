package org.moeworkbench.simulation.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;

/** Choosing a tracker and its parameters in a model. */
class TrackerChoiceTest {

  @TempDir Path folder;

  private Path sonarWith(String attributes, String content) {
    return Moe.write(
        folder,
        "m.moe",
        Moe.read(Moe.example("sonar"))
            .replace(
                "plantNoise=\"0.04 m/s^2\">", (attributes + ">" + content).replace('\'', '"')));
  }

  @Test
  void theBuiltInTrackerIsChosenAndSetAsAPlugInsIs() {
    Path model = sonarWith("tracker='kalman'", "<parameter name='plantNoise' value='1'/>");
    assertEquals(
        Moe.run("evaluate", Moe.example("sonar"), "--format", "json").json().get("results"),
        Moe.run("evaluate", model, "--set", "tracker2.plantNoise=0.04", "--format", "json")
            .json()
            .get("results"));
  }

  @Test
  void mistakesAreNamed() {
    Moe.run("evaluate", sonarWith("tracker='kalmann'", ""))
        .refuses("no installed plug-in has the tracker 'kalmann'", "did you mean 'kalman'");
    Moe.run("evaluate", sonarWith("tracker='kalman'", ""))
        .refuses("needs a value for 'plantNoise'");
    Moe.run("evaluate", sonarWith("plantNoise='1'", "<parameter name='maxMises' value='2'/>"))
        .refuses("did you mean 'maxMisses'");
    Moe.run("evaluate", sonarWith("plantNoise='1'", "<parameter name='plantNoise' value='2'/>"))
        .refuses("keep one");
    Moe.run("evaluate", sonarWith("plantNoise='1'", "<parameter name='coast' value='yes'/>"))
        .refuses("parameter, value");
  }
}
