package org.moeworkbench.ui.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.ReqifExchange;
import org.moeworkbench.ui.pages.SpreadsheetExchange;
import org.moeworkbench.ui.results.ReportExport;
import org.moeworkbench.ui.session.Session;

/** A command on the model in the active editor. */
public abstract class AssessmentHandler extends AbstractHandler {
  private final Consumer<Session> work;

  AssessmentHandler(Consumer<Session> work) {
    this.work = work;
  }

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof MoeEditor editor) {
      editor.session().ifPresent(work);
    }
    return null;
  }

  /** Evaluates again, as is needed after a data file has changed. */
  public static final class Evaluate extends AssessmentHandler {
    public Evaluate() {
      super(
          session -> {
            session.finishTyping();
            session.results().start();
          });
    }
  }

  /** Writes the report and the result files. */
  public static final class ExportReport extends AssessmentHandler {
    public ExportReport() {
      super(ReportExport::ask);
    }
  }

  /** Exports the results and the inputs as a workbook. */
  public static final class ExportWorkbook extends AssessmentHandler {
    public ExportWorkbook() {
      super(SpreadsheetExchange::askToExport);
    }
  }

  /** Imports requirements. */
  public static final class ImportReqif extends AssessmentHandler {
    public ImportReqif() {
      super(ReqifExchange::askToImport);
    }
  }

  /** Exports requirements with their MOEs. */
  public static final class ExportReqif extends AssessmentHandler {
    public ExportReqif() {
      super(ReqifExchange::askToExport);
    }
  }
}
