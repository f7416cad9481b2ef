package org.moeworkbench.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;

class ProgramRulesTest {
  @TempDir Path folder;

  private Moe validate(String first, String second) {
    String model =
        """
        <variable id="x"/><user id="u"/>
        <goal id="top"><requirement id="r" variable="x"><accept user="u" function="cauchy(1)"/></requirement></goal>
        <system id="a"><parameter name="power" value="%s"/></system>
        <system id="b"><parameter name="power" value="%s"/></system>
        <executed id="e" command="true"/>
        """;
    Path file = Moe.model(folder, model.formatted(first, second));
    return Moe.run(
        "validate",
        Moe.write(
            folder,
            "two.moe",
            Moe.read(file).replace("formatVersion=\"1\"", "formatVersion=\"2\"")));
  }

  @Test
  void aProgramIsNeverGivenOneParameterInTwoUnits() {
    validate("14000 W", "10 kW").refuses("'power' is in kW here and in W for 'a'");
    validate("14 kW", "10 kg").refuses("'power' is in kg here");
    assertEquals(0, validate("14 kW", "10 kW").code());
    assertEquals(0, validate("14 kn", "10 nmi/h").code());
  }
}
