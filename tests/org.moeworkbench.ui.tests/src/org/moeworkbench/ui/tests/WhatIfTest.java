package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.ui.grid.Position;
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

  /** Searches for a number, and takes the first that is listed. */
  private void search(String field, String words) {
    fill(find(Text.class, field), words);
    hands.pause(300);
    press("Return");
  }

  @Test
  void eachQuestionIsAnsweredAndNoneChangesTheModel() throws IOException {
    open(Examples.STARTER, folder);
    ask("Balance");
    choose("goal", "Accuracy");
    choose("system", "System A");
    search("Vary", "system a sd");
    assertEquals("2 m", find(Text.class, "Vary to").getText());
    // 2 / sqrt(4 + 1.5²) = 0.8
    type("target", "0.8");
    shows("System A › Error › sd may be at most 1.5 m");
    Path out = folder.resolve("out");
    CompletableFuture<Void> chooser =
        FileChooser.chooseFolder("Choose a folder", Files.createDirectory(out));
    answer("Close", dialog -> {});
    click("Export with the report…");
    await(() -> chooser.isDone() && Files.exists(out.resolve("junit.xml")));
    awaitWindow();
    assertTrue(
        Files.readString(out.resolve("junit.xml"))
            .contains("a.error.sd has an answer in its range"));
    type("target", "most");
    shows("'most' is not a number");

    ask("Allocate");
    choose("goal", "The top goal");
    type("target", "0.8");
    assertTrue(
        Stream.of(find(Table.class, "table").getItems())
            .anyMatch(
                row ->
                    IntStream.range(0, row.getParent().getColumnCount())
                        .mapToObj(row::getText)
                        .anyMatch(
                            text -> text.startsWith("values must shrink by a factor of 1.29"))));

    ask("Sweep");
    search("And vary", "cost weight");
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
  void aFigureIsLeftOpenAndTheDecisionIsProbed() {
    open(Examples.STARTER, folder);
    clickCell(2, 5);
    keys("interval(60, 140)\n");
    shows("There is no clear winner");
    assertEquals("0.500 [0.100 to 0.900]", grid().moe(new Position(2, 5)));
    turnTo(Pages.SYSTEMS);
    session()
        .select(
            List.of(
                StudyEdits.statements((Candidate) element("a"), (Variable) element("price"))
                    .get(0)));
    settle();
    type("source", "A guess");
    assertTrue(saved().contains("value=\"interval(60, 140)\" source=\"A guess\""), saved());

    ask("Robustness");
    choose("weights", "stay as they are");
    click("Work it out");
    shows("of System A is most worth measuring");

    ask("Frontier");
    click("Work it out");
    shows("Choose the variable that is the cost");
    choose("cost", "Price");
    click("Work it out");
    shows("On the frontier, from the cheapest: System B");
  }

  @Test
  void aLongSweepCanBeCancelled() {
    open(Examples.SONAR, folder);
    ask("Sweep");
    search("Vary", "bearing dev");
    fill(find(Text.class, "Vary steps"), "10000\n");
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
    awaitWindow();
    press("ctrl+z");
    assertEquals(before, saved());
    press("ctrl+shift+z");
    assertEquals(after, saved());
  }
}
