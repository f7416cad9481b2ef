package org.moeworkbench.design.results;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.FileOrigin;

/** Evaluates a copy of a model, with progress, until it is cancelled. */
final class EvaluationJob extends Job {
  private final Assessment copy;
  private final ModelFingerprint source;
  private final Options options;
  private final Consumer<DiagramResults> receiver;

  EvaluationJob(
      Assessment assessment,
      ModelFingerprint source,
      Options options,
      Consumer<DiagramResults> receiver) {
    super("Evaluating " + Labels.text(assessment));
    this.copy = FileOrigin.copy(assessment);
    this.source = source;
    this.options = options;
    this.receiver = receiver;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor);
    try {
      receiver.accept(
          DiagramResults.of(
              copy,
              source,
              options.withProgress(
                  (scenario, done, total) ->
                      progress.subTask(scenario + ": run " + done + " of " + total))));
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    }
  }

  @Override
  protected void canceling() {
    Thread thread = getThread();
    if (thread != null) {
      thread.interrupt();
    }
  }
}
