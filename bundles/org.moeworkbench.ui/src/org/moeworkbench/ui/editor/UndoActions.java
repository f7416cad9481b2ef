package org.moeworkbench.ui.editor;

import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.moeworkbench.ui.session.Session;

/** The workbench's Undo and Redo for one open model. */
final class UndoActions {
  private final IActionBars bars;
  private final Optional<Session> session;
  private final IAction undo = new Step(true);
  private final IAction redo = new Step(false);

  UndoActions(IActionBars bars, Optional<Session> session) {
    this.bars = bars;
    this.session = session;
    update();
  }

  void install() {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  void update() {
    Optional<String> done =
        session
            .map(open -> open.commands().getUndoCommand())
            .map(org.eclipse.emf.common.command.Command::getLabel);
    Optional<String> undone =
        session
            .map(open -> open.commands().getRedoCommand())
            .map(org.eclipse.emf.common.command.Command::getLabel);
    undo.setText("&Undo " + done.orElse(""));
    undo.setEnabled(done.isPresent() || session.filter(Session::isDirty).isPresent());
    redo.setText("&Redo " + undone.orElse(""));
    redo.setEnabled(undone.isPresent());
  }

  private final class Step extends Action {
    private final boolean back;

    Step(boolean back) {
      this.back = back;
    }

    /** What is being typed is entered first, so that it is what Undo takes back. */
    @Override
    public void run() {
      session.ifPresent(Session::finishTyping);
      session
          .map(Session::commands)
          .ifPresent(back ? BasicCommandStack::undo : BasicCommandStack::redo);
    }
  }
}
