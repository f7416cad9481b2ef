package org.moeworkbench.ui.session;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.edit.FormWording;

/**
 * Does one piece of work at a time off the UI thread. New work cancels the old, whose result is
 * dropped.
 */
public final class Background {
  private final Display display;
  private final String name;
  private final boolean visible;
  private @Nullable Job current;

  /**
   * @param visible whether the work shows in the workbench's progress area, where it can be
   *     cancelled
   */
  public Background(Display display, String name, boolean visible) {
    this.display = display;
    this.name = name;
    this.visible = visible;
  }

  /** Returns quiet background work that ends with a widget. */
  public static Background of(Widget owner) {
    Background background = new Background(owner.getDisplay(), "Drawing", false);
    owner.addDisposeListener(event -> background.cancel());
    return background;
  }

  /**
   * Starts work. Then, on the UI thread, one of the two is called.
   *
   * @param failed is given the message of bad input, or says that the work was stopped
   */
  public <T> void start(
      Function<IProgressMonitor, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    Job job = new Work<>(work, done, failed);
    job.setSystem(!visible);
    job.setPriority(Job.INTERACTIVE);
    current = job;
    job.schedule();
  }

  /** Returns whether a result is awaited. */
  public boolean isBusy() {
    return current != null;
  }

  /** Drops the present work. */
  public void cancel() {
    Job job = current;
    current = null;
    if (job != null) {
      job.cancel();
    }
  }

  private final class Work<T> extends Job {
    private final Function<IProgressMonitor, T> work;
    private final Consumer<T> done;
    private final Consumer<String> failed;
    private @Nullable Thread worker;

    Work(Function<IProgressMonitor, T> work, Consumer<T> done, Consumer<String> failed) {
      super(name);
      this.work = work;
      this.done = done;
      this.failed = failed;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
      setWorker(Thread.currentThread());
      try {
        T result = work.apply(monitor);
        deliver(() -> done.accept(result));
      } catch (RuntimeException
          | OutOfMemoryError
          | StackOverflowError
          | LinkageError e) { // An interrupt can also surface as a file that cannot be read.
        String message =
            monitor.isCanceled()
                ? "Stopped."
                : e instanceof InputException fault
                    ? FormWording.text(fault)
                    : "This is a fault in MOE Workbench: " + e;
        deliver(() -> failed.accept(message));
        if (!monitor.isCanceled() && !(e instanceof InputException)) {
          return Status.error(message, e);
        }
      } finally {
        setWorker(null);
        Thread.interrupted();
      }
      return Status.OK_STATUS;
    }

    private synchronized void setWorker(@Nullable Thread thread) {
      worker = thread;
    }

    /** The engine stops on an interrupt. */
    @Override
    protected synchronized void canceling() {
      Thread thread = worker;
      if (thread != null) {
        thread.interrupt();
      }
    }

    @Override
    @NonNullByDefault({})
    public boolean belongsTo(Object family) {
      return family == Background.class;
    }

    private void deliver(Runnable outcome) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (current == this) {
                current = null;
                outcome.run();
              }
            });
      }
    }
  }
}
