package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.reqif.ImportChanges;
import org.moeworkbench.reqif.Importer;
import org.moeworkbench.reqif.ReqifFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code moe import}. */
@Command(
    name = "import",
    description =
        "Bring a ReqIF file's hierarchy, ids and text into a model. A second import updates by"
            + " identifier, keeps user functions and deletes nothing.",
    footer = {
      "  moe import requirements.reqifz --into project.moe",
      "  moe import revised.reqif --into project.moe --dry-run",
      "",
      "An archive that unpacks to more than " + (ReqifFile.MOST_UNPACKED >> 20) + " MB is refused."
    })
final class ImportCommand extends Subcommand {
  private static final int MOST_ADDED = 20;

  @Parameters(paramLabel = "FILE", description = "A *.reqif or *.reqifz file.")
  private Path file = Path.of("");

  @Option(
      names = "--into",
      paramLabel = "MODEL",
      required = true,
      description = "The model to update, or to make if there is none.")
  private Path model = Path.of("");

  @Option(names = "--dry-run", description = "Say what would change, and leave the model as it is.")
  private boolean dryRun;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public Integer call() throws IOException {
    ReqifFile content = ReqifFile.read(file);
    boolean fresh = !Files.exists(model);
    Assessment assessment =
        fresh ? MoeFactory.eINSTANCE.createAssessment() : ModelFiles.load(model);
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
      terminal().say(saving ? "Wrote " + model + "." : model + " is left as it is.");
    }
    terminal().warn(changes.warnings());
    return Main.DONE;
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
