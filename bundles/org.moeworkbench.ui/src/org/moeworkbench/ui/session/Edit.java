package org.moeworkbench.ui.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.FileOrigin;

/**
 * A command that records what a change does, also to drafts and to the text of the file that could
 * not be read.
 */
final class Edit extends ChangeCommand {
  private final List<FileOrigin> partlyUnread;
  private final Runnable change;
  private final ModelCopies copies;
  private final Map<FileOrigin, FileOrigin> unread = new HashMap<>();
  private final Drafts drafts;
  private List<Drafts.Draft> otherDrafts;
  private @Nullable RuntimeException failure;

  /**
   * @param partlyUnread the origins that held unread text when the file was loaded
   */
  Edit(
      String name,
      Assessment assessment,
      List<FileOrigin> partlyUnread,
      Drafts drafts,
      Runnable change,
      ModelCopies copies) {
    super(assessment);
    this.drafts = drafts;
    otherDrafts = drafts.all();
    setLabel(name);
    this.partlyUnread = partlyUnread;
    this.change = change;
    this.copies = copies;
  }

  @Override
  public void execute() {
    synchronized (copies) {
      partlyUnread.stream()
          .filter(FileOrigin::hasUnread)
          .forEach(origin -> unread.put(origin, origin.duplicate()));
      super.execute();
      tellCopies();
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
    synchronized (copies) {
      Map<FileOrigin, FileOrigin> wanted = new HashMap<>(unread);
      unread.replaceAll((origin, old) -> origin.duplicate());
      recorded.run();
      wanted.forEach(FileOrigin::setUnread);
      List<Drafts.Draft> present = drafts.all();
      drafts.restore(otherDrafts);
      otherDrafts = present;
      tellCopies();
    }
  }

  private void tellCopies() {
    if (unread.isEmpty()) {
      copies.follow(getChangeDescription());
    } else {
      copies.forget();
    }
  }
}
