package org.moeworkbench.design.sirius;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.design.results.DiagramEvaluation;
import org.moeworkbench.model.Assessment;

/**
 * Keeps a model's results up to date for as long as something shows them, and repaints that. Use it
 * on the display's thread.
 */
@NonNullByDefault({})
final class ResultWatch extends EContentAdapter {
  private static final int AFTER_EDIT_MILLIS = 60;

  /** Data files change unannounced. */
  private static final int BETWEEN_LOOKS_MILLIS = 2000;

  private final Resource model;
  private final DiagramEvaluation evaluation;
  private final Display display = Display.getCurrent();
  private final Set<Runnable> painters = new LinkedHashSet<>();
  private final AtomicBoolean soon = new AtomicBoolean();
  private final Runnable look = this::look;
  private Object painted = "";

  private ResultWatch(EObject object) {
    model = object.eResource();
    evaluation = DiagramEvaluation.of(object);
    evaluation.onChange(this::lookSoon);
    model.eAdapters().add(this);
  }

  /**
   * Has a painter called whenever the results of an object's model look different. Returns what
   * ends that.
   */
  static Runnable add(EObject object, Runnable painter) {
    ResultWatch watch =
        EcoreUtil.getExistingAdapter(object.eResource(), ResultWatch.class)
                instanceof ResultWatch present
            ? present
            : new ResultWatch(object);
    watch.painters.add(painter);
    watch.lookSoon();
    return () -> watch.painters.remove(painter);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == ResultWatch.class;
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    if (!change.isTouch()) {
      lookSoon();
    }
  }

  private void lookSoon() {
    if (!display.isDisposed() && !soon.getAndSet(true)) {
      display.asyncExec(() -> display.timerExec(AFTER_EDIT_MILLIS, look));
    }
  }

  private void look() {
    soon.set(false);
    if (painters.isEmpty()) {
      evaluation.stop();
      return;
    }
    display.timerExec(BETWEEN_LOOKS_MILLIS, look);
    if (!model.getContents().isEmpty()
        && model.getContents().get(0) instanceof Assessment assessment) {
      Object state = evaluation.keepUp(assessment);
      if (!state.equals(painted)) {
        painted = state;
        List.copyOf(painters).forEach(Runnable::run);
      }
    }
  }
}
