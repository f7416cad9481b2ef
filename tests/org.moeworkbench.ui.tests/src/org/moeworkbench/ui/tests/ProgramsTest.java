package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.pages.Pages;

/** Formulas and the user's own programs in the workbench. */
class ProgramsTest extends Bench {
  @TempDir Path folder;

  private void allow(String button, List<String> shown) {
    answer(
        button,
        dialog ->
            all(dialog)
                .filter(Text.class::isInstance)
                .forEach(text -> shown.add(((Text) text).getText())));
    click("Allow programs…");
    awaitWindow();
  }

  @Test
  void aProgramRunsOnlyOnceItsCommandIsAllowed() {
    open(Examples.FLEET, folder);
    shows("Its programs are not allowed to run yet");
    List<String> shown = new ArrayList<>();
    allow("Cancel", shown);
    assertEquals(List.of("python3 " + folder.resolve("fleet.py")), shown);
    assertFalse(Files.exists(folder.resolve(".moe-runs")));

    allow("Allow", shown);
    await(() -> session().results().isFresh());
    assertTrue(moe("bikes") > 0.5);

    turnTo(Pages.SCENARIOS);
    select("day");
    assertTrue(
        find(Text.class, "contract")
            .getText()
            .contains("\"wait\": a number, or a list of samples, in min"));
    type("runs", "3");
    assertTrue(session().results().isFresh());
    type("command", "python3 -S ${dir}/fleet.py");
    assertFalse(session().results().isFresh());
    allow("Allow", shown);
    assertEquals("python3 -S " + folder.resolve("fleet.py"), shown.get(2));
    await(() -> session().results().isFresh());
  }

  @Test
  void aFormulaIsEditedAndItsMistakesAreExplained() {
    open(Examples.PASSIVE, folder);
    turnTo(Pages.VARIABLES);
    select("length");
    type("formula", "aray * 2");
    assertTrue(note().contains("'aray' is not the id of a variable"), note());
    type("formula", "arrayGain * 1 s");
    assertTrue(note().contains("the variable is in m"), note());
    type("formula", "165 m");
    assertEquals(
        0.5,
        session().results().moe((Node) element("handling"), (Candidate) element("long")),
        1e-12);
  }
}
