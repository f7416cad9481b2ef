package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.reqif.ImportChanges;
import org.moeworkbench.reqif.Importer;
import org.moeworkbench.reqif.ReqifFile;
import org.moeworkbench.spreadsheet.ImportReport;
import org.moeworkbench.spreadsheet.MatrixImport;
import org.moeworkbench.spreadsheet.merge.Preference;
import org.moeworkbench.spreadsheet.read.MatrixFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code moe import}. */
@Command(
    name = "import",
    description =
        "Bring a decision matrix, or a ReqIF file's requirements, into a model. A second import"
            + " updates figures and texts, keeps what you have changed and deletes nothing.",
    footer = {
      "  moe import matrix.csv --into project.moe",
      "  moe import 'study.xlsx#Round 2' --into project.moe",
      "  moe import requirements.reqifz --into project.moe",
      "  moe import revised.reqif --into project.moe --dry-run",
      "",
      "A spreadsheet may hold "
          + (MatrixFile.MOST_BYTES >> 20)
          + " MB and "
          + CellGrid.MOST_CELLS
          + " cells, and a ReqIF archive "
          + (ReqifFile.MOST_UNPACKED >> 20)
          + " MB."
    })
final class ImportCommand extends Subcommand {
  private static final int MOST_ADDED = 20;

  @Parameters(paramLabel = "FILE", description = "A *.csv, *.xlsx, *.reqif or *.reqifz file.")
  private Path file = Path.of("");

  @Option(
      names = "--into",
      paramLabel = "MODEL",
      required = true,
      description = "The model to update, or to make if there is none.")
  private Path model = Path.of("");

  @Option(names = "--dry-run", description = "Say what would change, and leave the model as it is.")
  private boolean dryRun;

  @Option(
      names = "--prefer-sheet",
      description =
          "Where a spreadsheet's weights, functions, thresholds or rules differ from the model's,"
              + " take the sheet's.")
  private boolean preferSheet;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public Integer call() throws IOException {
    if (MatrixFile.isSpreadsheet(file)) {
      importMatrix();
    } else {
      InputException.require(
          !preferSheet, "--prefer-sheet is for spreadsheets, and " + file + " is not named as one");
      importReqif();
    }
    return Main.DONE;
  }

  private Assessment load() {
    return Files.exists(model) ? ModelFiles.load(model) : MoeFactory.eINSTANCE.createAssessment();
  }

  private void sayWhetherSaved(boolean saved) {
    terminal().say(saved ? "Wrote " + model + "." : model + " is left as it is.");
  }

  private void importMatrix() throws IOException {
    MatrixImport sheet = MatrixImport.read(file);
    Assessment assessment = load();
    ImportReport report = sheet.into(assessment, preferSheet ? Preference.SHEET : Preference.MODEL);
    boolean saving = !dryRun && report.log().altersModel();
    if (saving) {
      ModelFiles.save(assessment, model);
    }
    MatrixImportOutput output = new MatrixImportOutput(sheet, report);
    if (format.isJson()) {
      Json.object(terminal().out(), json -> output.write(json.put("saved", saving)));
    } else {
      output.print(terminal());
      sayWhetherSaved(saving);
    }
    terminal().warn(report.warnings());
  }

  private void importReqif() throws IOException {
    ReqifFile content = ReqifFile.read(file);
    boolean fresh = !Files.exists(model);
    Assessment assessment = load();
    ImportChanges changes = Importer.merge(content, assessment);
    if (fresh) {
      Importer.complete(assessment);
    }
    boolean saving = !dryRun && (fresh || changes.altersModel());
    if (saving) {
      ModelFiles.save(assessment, model);
    }
    if (format.isJson()) {
      Json.object(terminal().out(), json -> write(json.put("saved", saving), changes));
    } else {
      changes.sentences().forEach(terminal()::say);
      boolean brief =
          changes.count(ImportChanges.Kind.ADDED) > MOST_ADDED && changes.unchanged() == 0;
      changes.changes().stream()
          .filter(change -> !brief || change.kind() != ImportChanges.Kind.ADDED)
          .forEach(change -> terminal().say("  " + change));
      sayWhetherSaved(saving);
    }
    terminal().warn(changes.warnings());
  }

  private static void write(Json json, ImportChanges changes) throws IOException {
    ReqifFile.Counts counts = changes.file().counts();
    json.put("objects", counts.objects())
        .put("specifications", counts.specifications())
        .put("relations", counts.relations())
        .put("xhtmlValues", counts.xhtmlValues());
    for (ImportChanges.Kind kind : ImportChanges.Kind.values()) {
      json.put(Names.fold(kind.name()), changes.count(kind));
    }
    json.put("unchanged", changes.unchanged())
        .put("notQuantified", changes.notQuantified())
        .list(
            "changes",
            changes.changes().stream(),
            change ->
                json.put("kind", Names.fold(change.kind().name()))
                    .put("id", change.id())
                    .put("detail", change.detail()))
        .put("warnings", changes.warnings());
  }
}
