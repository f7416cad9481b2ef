package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.ui.app.Welcome;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.results.ReportExport;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Workspaces;

/** Live results, and what Eclipse's users expect of an editor. */
class HabitsTest extends Bench {
  @TempDir Path folder;

  @Test
  void oneClickOpensTheSonarExampleEvaluatedAndEveryPageShows() {
    Welcome.open(page);
    settle();
    clickOn(find(shell, Button.class, "Sonar"));
    settle();
    assertTrue(pageWords().contains("Tracker 1 serves both users best"), pageWords());
    choose("view", "User 2");
    assertTrue(pageWords().contains("Tracker 1 serves User 2 best"), pageWords());
    for (Pages each : Pages.values()) {
      turnTo(each);
      assertTrue(pageWords().contains(each.title()));
    }
    assertEquals("Fit for purpose", find(shell, Tree.class, "outline").getItem(0).getText());
    List<Path> written = new ArrayList<>();
    ReportExport.write(session(), folder, written::add);
    settle();
    assertTrue(Files.exists(written.get(0)));
  }

  @Test
  void anEditedFunctionIsScoredOnTheSameSamples() {
    open(Examples.SONAR, folder);
    LiveResults results = session().results();
    Object samples = results.options().keptSamples().orElseThrow().get("sonar");
    Supplier<String> shown =
        () -> results.text((Node) element("position"), (Candidate) element("tracker1"));
    String before = shown.get();
    session()
        .edit("Set", () -> Setting.apply(session().assessment(), "position.user1=window(0, 1000)"));
    assertFalse(results.isFresh());
    assertEquals(before, shown.get(), "no flicker while the answer is near");
    settle();
    assertTrue(Double.parseDouble(shown.get()) > Double.parseDouble(before));
    assertSame(samples, results.options().keptSamples().orElseThrow().get("sonar"));
  }

  @Test
  void aLongEvaluationMarksOldNumbersAsStaleAndCanBeStopped() {
    open(Examples.SONAR, folder);
    Supplier<String> shown =
        () -> session().results().text((Node) element("position"), (Candidate) element("tracker1"));
    String before = shown.get();
    session().edit("Set", () -> Setting.apply(session().assessment(), "sonar.runs=50000000"));
    await(() -> pageWords().contains("Evaluating"));
    assertTrue(pageWords().contains("out of date"));
    assertEquals("(" + before + ")", shown.get());
    click("Stop");
    assertTrue(pageWords().contains("Stopped. The numbers shown are out of date."), pageWords());
  }

  @Test
  void aMarkerLeadsToItsFieldAndGoesWhenThatIsMended() throws Exception {
    Path model = Examples.SONAR.copyTo(folder);
    String broken =
        Files.readString(model)
            .replace(
                "x=\"3 km\" bearingSd=\"1\" detectionProbability=\"0.92\"",
                "x=\"3 km\" bearingSd=\"1\" detectionProbability=\"high\"");
    Workspaces.open(page, Files.writeString(model, broken));
    settle();
    assertEquals(1, markers().length);
    IDE.gotoMarker(editor(), markers()[0]);
    settle();
    assertEquals(List.of(element("sensor2")), session().selection());
    assertEquals("high", find(Text.class, "detectionProbability").getSelectionText());
    type("detectionProbability", "0.9");
    assertEquals(0, markers().length);
    press("ctrl+z");
    assertTrue(saved().contains("detectionProbability=\"high\""));
  }

  @Test
  void aFileThatWillNotLoadShowsWhyIsLeftAloneAndOpensOnceMended() throws IOException {
    Path model = Examples.STARTER.copyTo(folder);
    String good = Files.readString(model);
    Workspaces.open(page, Files.writeString(model, good.replace("</goal>", "")));
    assertTrue(find(Text.class, "reason").getText().contains("broken XML"));
    editor().doSave(new NullProgressMonitor());
    assertEquals(good.replace("</goal>", ""), Files.readString(model));
    Files.writeString(model, good);
    await(() -> editor().session().filter(open -> open.results().isFresh()).isPresent());
  }

  @Test
  void aChangeOnDiskIsLoadedButNeverOverEditsNorOverwrittenUnasked() throws IOException {
    Path model = open(Examples.STARTER, folder);
    Files.writeString(model, Files.readString(model).replace("System A", "Alpha"));
    await(() -> saved().contains("Alpha"));
    turnTo(Pages.REQUIREMENTS);
    select("cost");
    type("name", "Money");
    boolean[] asked = {false};
    answer("Keep my edits", dialog -> asked[0] = true);
    Files.writeString(model, Files.readString(model).replace("System B", "Beta"));
    page.activate(editor());
    await(() -> asked[0]);
    answer("Cancel", dialog -> assertTrue(words(dialog).contains("overwrite")));
    editor().doSave(new NullProgressMonitor());
    assertTrue(saved().contains("Money") && Files.readString(model).contains("Beta"));
  }

  @Test
  void keysThatFollowCtrlSAtOnceAreNotLost() throws IOException {
    Path model = open(Examples.STARTER, folder);
    turnTo(Pages.REQUIREMENTS);
    select("cost");
    Command save =
        page.getWorkbenchWindow()
            .getService(ICommandService.class)
            .getCommand(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(save.isEnabled());
    Text name = find(Text.class, "name");
    fill(name, "Money");
    press("ctrl+s a b c d e f g h i j k l m n o p");
    assertEquals("Moneyabcdefghijklmnop", name.getText());
    assertTrue(Files.readString(model).contains("name=\"Money\""));

    turnTo(Pages.STUDY);
    clickCell(2, 5);
    keys("7");
    press("ctrl+s 1 2 3 4 5 6 7 8 9 Return");
    assertEquals("123456789", cell(2, 5));
    assertTrue(Files.readString(model).contains("value=\"7\""));
    assertTrue(save.isEnabled());
    press("ctrl+s");
    assertFalse(save.isEnabled() || editor().isDirty());
  }

  @Test
  void savingEntersWhatIsBeingTypedAndSaveAsKeepsTheDataPaths() throws IOException {
    Path model = open(Examples.TRIAL, folder);
    turnTo(Pages.REQUIREMENTS);
    select("speed");
    fill(find(Text.class, "name"), "Pace");
    assertTrue(editor().isDirty());
    editor().saveAs(folder.resolve("deeper/copy.moe"));
    settle();
    assertEquals("copy.moe", editor().getPartName());
    assertTrue(session().results().isFresh());
    assertTrue(
        Files.readString(folder.resolve("deeper/copy.moe")).contains("truth=\"../reference.csv\"")
            && saved().contains("Pace"));
    assertFalse(Files.readString(model).contains("Pace"));
  }
}
