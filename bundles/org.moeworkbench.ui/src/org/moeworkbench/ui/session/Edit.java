package org.moeworkbench.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * A command that records what a change does, also to drafts and to the text of the file that could
 * not be read.
 */
final class Edit extends ChangeCommand {
  private final Assessment assessment;
  private final Runnable change;
  private final Object lock;
  private final Map<FileOrigin, FileOrigin> unread = new HashMap<>();
  private final Drafts drafts;
  private List<Drafts.Draft> otherDrafts;
  private @Nullable RuntimeException failure;

  /**
   * @param lock is held while the model changes
   */
  Edit(String name, Assessment assessment, Drafts drafts, Runnable change, Object lock) {
    super(assessment);
    this.drafts = drafts;
    otherDrafts = drafts.all();
    setLabel(name);
    this.assessment = assessment;
    this.change = change;
    this.lock = lock;
  }

  @Override
  public void execute() {
    synchronized (lock) {
      ModelQueries.all(assessment, EObject.class).stream()
          .map(FileOrigin::of)
          .filter(FileOrigin::hasUnread)
          .forEach(origin -> unread.put(origin, origin.duplicate()));
      super.execute();
      boolean idle =
          getChangeDescription().getObjectChanges().isEmpty()
              && drafts.areStill(otherDrafts)
              && unread.entrySet().stream()
                  .allMatch(
                      entry ->
                          entry.getKey().attributes().equals(entry.getValue().attributes())
                              && entry.getKey().content().equals(entry.getValue().content()));
      if (failure != null || idle) {
        undo();
        throw new AbortExecutionException();
      }
    }
  }

  @Override
  protected void doExecute() {
    try {
      change.run();
      drafts.dropObsolete();
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  /** The command stack would only log a failure, so it is kept for the caller. */
  void rethrow() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  @Override
  public void undo() {
    reverse(super::undo);
  }

  @Override
  public void redo() {
    reverse(super::redo);
  }

  private void reverse(Runnable recorded) {
    synchronized (lock) {
      Map<FileOrigin, FileOrigin> wanted = new HashMap<>(unread);
      unread.replaceAll((origin, old) -> origin.duplicate());
      recorded.run();
      wanted.forEach(FileOrigin::setUnread);
      List<Drafts.Draft> present = drafts.all();
      drafts.restore(otherDrafts);
      otherDrafts = present;
    }
  }
}
