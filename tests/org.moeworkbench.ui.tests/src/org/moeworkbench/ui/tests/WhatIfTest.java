package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.pages.ReqifExchange;

/** The page of sweeps, balancing and sensitivity, and ReqIF in the editor. */
class WhatIfTest extends Bench {
  @TempDir Path folder;

  private void ask(String question) {
    turnTo(Pages.WHAT_IF);
    choose(
        "question",
        Stream.of(find(Combo.class, "question").getItems())
            .filter(item -> item.startsWith(question))
            .findFirst()
            .orElseThrow());
  }

  private void shows(String words) {
    assertTrue(pageWords().contains(words), pageWords());
  }

  @Test
  void eachQuestionIsAnsweredAndNoneChangesTheModel() {
    open(Examples.STARTER, folder);
    ask("Balance");
    choose("goal", "Accuracy");
    choose("system", "System A");
    choose("Vary", "a.error.sd");
    assertEquals("2 m", find(Text.class, "Vary to").getText());
    // 2 / sqrt(4 + 1.5²) = 0.8
    type("target", "0.8");
    shows("a.error.sd may be at most 1.5 m");
    type("target", "most");
    shows("'most' is not a number");

    ask("Allocate");
    choose("goal", "The top goal");
    type("target", "0.8");
    shows("values must shrink by a factor of 1.29");

    ask("Sweep");
    choose("And vary", "cost.weight");
    click("Work it out");
    shows("MOE of System B");

    ask("Sensitivity");
    click("Work it out");
    shows("The nearest change of winner: System B wins");
    assertFalse(editor().isDirty());

    session().edit("Set", () -> Setting.apply(session().assessment(), "cost.weight=9"));
    settle();
    shows("this answer is out of date");
    assertFalse(find(Button.class, "Export with the report…").isEnabled());
  }

  @Test
  void aLongSweepCanBeCancelled() {
    open(Examples.SONAR, folder);
    ask("Sweep");
    choose("Vary", "sensor1.bearingSd");
    find(Text.class, "Vary steps").setText("10000");
    find(Button.class, "Work it out").notifyListeners(SWT.Selection, new Event());
    await(() -> pageWords().contains("so far"));
    click("Cancel");
    shows("Stopped.");
  }

  @Test
  void anExportImportsAsOneCommandThatCanBeUndone() {
    Path file = folder.resolve("drones.reqif");
    open(Examples.PROCUREMENT, folder);
    List<String> said = new ArrayList<>();
    answer("OK", dialog -> said.add(words(dialog)));
    ReqifExchange.write(session(), file);
    await(() -> said.size() == 1);
    assertTrue(said.get(0).contains("Wrote 10 objects"), said.get(0));

    open(Examples.STARTER, folder);
    String before = saved();
    answer("OK", dialog -> said.add(find(dialog, Text.class, "changes").getText()));
    ReqifExchange.read(session(), file);
    await(() -> said.size() == 2);
    assertTrue(
        said.get(1).contains("added endurance") && said.get(1).contains("moved accuracy"),
        said.get(1));
    String after = saved();
    assertTrue(after.contains("ramp(best=70, worst=20)") && after.contains("gaussian(2 m)"));
    run(ActionFactory.UNDO);
    assertEquals(before, saved());
    run(ActionFactory.REDO);
    assertEquals(after, saved());
  }
}
