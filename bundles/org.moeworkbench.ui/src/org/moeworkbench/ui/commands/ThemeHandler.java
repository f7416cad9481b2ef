package org.moeworkbench.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Changes to the theme that its parameter names. */
public final class ThemeHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.getActiveWorkbenchWindowChecked(event)
        .getService(IThemeEngine.class)
        .setTheme(event.getParameter("id"), true);
    return null;
  }
}
