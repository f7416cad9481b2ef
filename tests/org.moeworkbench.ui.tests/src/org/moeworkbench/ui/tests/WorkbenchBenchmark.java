package org.moeworkbench.ui.tests;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Workspaces;

/**
 * Prints how quickly the workbench answers, beside the engine alone. benchmarks/run starts it; the
 * tests do not.
 */
class WorkbenchBenchmark extends Bench {
  @TempDir Path folder;

  private static double[] millis(int times, IntConsumer work) {
    return IntStream.range(0, times)
        .mapToDouble(
            i -> {
              long start = System.nanoTime();
              work.accept(i);
              return (System.nanoTime() - start) / 1e6;
            })
        .sorted()
        .toArray();
  }

  /** Times from entering each text into a field until the page has the new results. */
  private double[] edits(int times, String field, IntFunction<String> text) {
    return millis(
        times,
        i -> {
          enter(field, text.apply(i));
          await(session().results()::isFresh);
        });
  }

  private void enter(String field, String text) {
    find(Text.class, field).setText(text);
    session().finishTyping();
  }

  @Test
  void fromAnEditedFunctionToNewResults() {
    Path model = open(Examples.SONAR, folder);
    turnTo(Pages.REQUIREMENTS);
    select("position");
    double[] live = edits(21, "User 1 accepts", i -> "gaussian(0." + (30 + i) + " nmi)");
    Tree tree = find(Tree.class, "tree");
    boolean[] painted = {false};
    tree.addListener(SWT.Paint, event -> painted[0] = session().results().isFresh());
    double[] seen =
        millis(
            21,
            i -> {
              painted[0] = false;
              enter("User 1 accepts", "gaussian(0." + (60 + i) + " nmi)");
              await(() -> painted[0]);
            });
    double whole = millis(21, i -> Engine.create().evaluate(model))[10];
    System.out.printf(
        Locale.ROOT,
        "workbench: from an edited function to new results, median %.0f ms, worst %.0f ms; until they"
            + " are painted, median %.0f ms; a whole"
            + " evaluation from the file, %.0f ms%n",
        live[10],
        live[20],
        seen[10],
        whole);
  }

  @Test
  void aLargeModelOpensAndScrolls() {
    open(Examples.STARTER, folder);
    Path model = Path.of(System.getenv("MOE_LARGE_MODEL"));
    double opening =
        millis(
            1,
            i -> {
              Workspaces.open(page, model);
              shell.update();
            })[0];
    double results = opening + millis(1, i -> await(session().results()::isFresh))[0];
    double loading = millis(1, i -> ModelFiles.load(model))[0];
    turnTo(Pages.REQUIREMENTS);
    Tree tree = find(Tree.class, "tree");
    double[] hierarchy = scroll(tree, i -> tree.setTopItem(tree.getItem(0).getItem(0).getItem(i)));
    select("r7");
    double[] functions = edits(11, "u1 accepts", i -> "gaussian(0." + (30 + i) + ")");
    double[] weights = edits(11, "weight", i -> "2." + i);
    System.out.printf(
        Locale.ROOT,
        "workbench: with 5,000 requirements, new results follow an edited function after a median"
            + " %.0f ms (worst %.0f ms), and an edited weight after %.0f ms (worst %.0f ms); the first"
            + " results took %.0f ms%n",
        functions[5],
        functions[10],
        weights[5],
        weights[10],
        results - opening);
    turnTo(Pages.STUDY);
    Canvas grid = find(Canvas.class, "grid");
    double[] matrix = scroll(grid, i -> grid.getVerticalBar().setSelection(50 * i));
    for (Pages each : Pages.values()) {
      System.out.printf(
          Locale.ROOT,
          "workbench:   turning to %s, with its background work: %.0f ms%n",
          each,
          millis(
              1,
              i -> {
                editor().show(each);
                settle();
              })[0]);
    }
    System.out.printf(
        Locale.ROOT,
        "workbench: 5,000 requirements open in %.2f s (reading the file alone, %.2f s), with"
            + " results after %.1f s; a new screenful takes a median %.0f ms in the tree and %.0f"
            + " ms in the study's grid%n",
        opening / 1e3,
        loading / 1e3,
        results / 1e3,
        hierarchy[50],
        matrix[50]);
  }

  private double[] scroll(Control control, IntConsumer step) {
    boolean[] painted = {false};
    control.addListener(SWT.Paint, event -> painted[0] = true);
    return millis(
        100,
        i -> {
          painted[0] = false;
          step.accept(i);
          control.redraw();
          await(() -> painted[0]);
        });
  }
}
