package org.moeworkbench.ui.commands;

/** The ids of the commands that {@code plugin.xml} declares. */
public final class CommandIds {
  public static final String NEW = "org.moeworkbench.ui.new";
  public static final String EXAMPLE = "org.moeworkbench.ui.newExample";
  public static final String OPEN = "org.moeworkbench.ui.open";
  public static final String RECORDINGS = "org.moeworkbench.ui.recordings";
  public static final String FROM_SPREADSHEET = "org.moeworkbench.ui.newFromSpreadsheet";
  public static final String IMPORT_SPREADSHEET = "org.moeworkbench.ui.importSpreadsheet";
  public static final String IMPORT_REQIF = "org.moeworkbench.ui.importReqif";
  public static final String EXPORT_WORKBOOK = "org.moeworkbench.ui.exportWorkbook";
  public static final String EXPORT_REQIF = "org.moeworkbench.ui.exportReqif";
  public static final String EXPORT_REPORT = "org.moeworkbench.ui.exportReport";
  public static final String WELCOME = "org.moeworkbench.ui.showWelcome";
  public static final String MANUAL = "org.moeworkbench.ui.manual";
  public static final String THEME = "org.moeworkbench.ui.theme";

  private CommandIds() {}
}
