package org.moeworkbench.ui.commands;

/** The ids of the commands that {@code plugin.xml} declares. */
public final class CommandIds {
  public static final String NEW = "org.moeworkbench.ui.new";
  public static final String EXAMPLE = "org.moeworkbench.ui.newExample";
  public static final String OPEN = "org.moeworkbench.ui.open";
  public static final String RECORDINGS = "org.moeworkbench.ui.recordings";
  public static final String WELCOME = "org.moeworkbench.ui.showWelcome";
  public static final String MANUAL = "org.moeworkbench.ui.manual";
  public static final String THEME = "org.moeworkbench.ui.theme";

  private CommandIds() {}
}
