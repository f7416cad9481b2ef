package org.moeworkbench.design.services;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.design.Sirius;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.design.results.DiagramEvaluation;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.ModelQueries;

/** The results layer. Only {@link #evaluateFor} computes; the rest read what it left. */
public final class ResultServices {
  private final Prompts prompts;
  private final Consumer<EObject> refresh;

  /** Makes the services for Sirius. */
  public ResultServices() {
    this(new WorkbenchPrompts(), Sirius::refreshLater);
  }

  /** Makes the services with other prompts, and another way to refresh a diagram. */
  public ResultServices(Prompts prompts, Consumer<EObject> refresh) {
    this.prompts = prompts;
    this.refresh = refresh;
  }

  /**
   * Starts to evaluate in the background. The diagram of a view is refreshed now and at the end.
   */
  public EObject evaluateFor(EObject object, EObject view) {
    Runnable show = refresher(view);
    DiagramEvaluation.of(object).start(Edits.assessment(object), show);
    show.run();
    return object;
  }

  /** Sirius refreshes by itself only after a tool that changed the model. */
  private Runnable refresher(EObject view) {
    EObject diagram = EcoreUtil.getRootContainer(view);
    return () -> refresh.accept(diagram);
  }

  /** Asks whose MOEs to show. */
  public EObject chooseSystem(EObject object, EObject view) {
    return show("Which system?", Edits.assessment(object).getSystems(), object, view);
  }

  /** Asks for the user or group whose functions the MOEs are to rest on. */
  public EObject chooseView(EObject object, EObject view) {
    return show(
        "As seen by which user or group?",
        ModelQueries.views(Edits.assessment(object)),
        object,
        view);
  }

  private EObject show(
      String question, List<? extends Element> choices, EObject object, EObject view) {
    prompts
        .choose(question, choices)
        .ifPresent(
            choice -> {
              DiagramEvaluation.of(object).show(choice);
              refresher(view).run();
            });
    return object;
  }

  /** Returns whose results are shown, and whether they hold. */
  public String resultCaption(EObject object) {
    return DiagramEvaluation.of(object).caption(Edits.assessment(object));
  }

  /** Returns the evaluation's warnings or errors, a line each. */
  public String resultNotes(EObject object) {
    return String.join("\n", DiagramEvaluation.of(object).notes(Edits.assessment(object)));
  }

  /** Returns a box's name with its MOE. */
  public String resultLabel(Node node) {
    return Labels.text(node) + "\n" + DiagramEvaluation.of(node).reading(node).text();
  }

  /** Returns whether fresh results fall short of a node's threshold. */
  public boolean missesThreshold(Node node) {
    return DiagramEvaluation.of(node).reading(node).missed();
  }

  /** Returns the red of a box's colour, from 0 to 255. */
  public int resultRed(Node node) {
    return fill(node) >> 16 & 255;
  }

  /** Returns its green. */
  public int resultGreen(Node node) {
    return fill(node) >> 8 & 255;
  }

  /** Returns its blue. */
  public int resultBlue(Node node) {
    return fill(node) & 255;
  }

  private static int fill(Node node) {
    return MoeColours.fill(DiagramEvaluation.of(node).reading(node).moe());
  }
}
