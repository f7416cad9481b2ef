package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Gives Eclipse's commands, and so their keys and menu entries, a meaning while a control has the
 * focus.
 */
public final class FocusHandlers {
  private FocusHandlers() {}

  /** Installs what each command does, by its id. */
  public static void install(Control control, IServiceLocator site, Map<String, Runnable> work) {
    IHandlerService handlers = site.getService(IHandlerService.class);
    List<IHandlerActivation> active = new ArrayList<>();
    Listener release =
        event -> {
          handlers.deactivateHandlers(active);
          active.clear();
        };
    control.addListener(
        SWT.FocusIn,
        event -> {
          release.handleEvent(event);
          work.forEach(
              (command, action) -> active.add(handlers.activateHandler(command, handler(action))));
        });
    control.addListener(SWT.FocusOut, release);
    control.addListener(SWT.Dispose, release);
  }

  /** Returns a handler that does something. */
  public static IHandler handler(Runnable action) {
    return new AbstractHandler() {
      @Override
      @NonNullByDefault({})
      public Object execute(ExecutionEvent event) {
        action.run();
        return null;
      }
    };
  }
}
