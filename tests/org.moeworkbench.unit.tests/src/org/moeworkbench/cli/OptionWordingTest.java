package org.moeworkbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.moeworkbench.math.message.Fix;

/** The command speaks of options. */
class OptionWordingTest {

  @Test
  void aFixIsAnOptionThatCanBeTyped() {
    assertEquals("give --max-gap", OptionWording.instruction(Fix.set("maxGap")));
    assertEquals(
        "give --file-format tum or mot",
        OptionWording.instruction(Fix.set("format", "tum", "mot")));
    assertEquals(
        "give --column \"truth.x=Ost [km]\"",
        OptionWording.instruction(new Fix.MapColumn("truth.x", "Ost [km]")));
  }
}
