package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.authoring.SingleScoreModel;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Correction;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.report.folder.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code moe score}. */
@Command(
    name = "score",
    description = "Compute one MOE with no model, from stated observations or from two files.",
    customSynopsis =
        "moe score --accept F... (--observed X... | --estimate FILE --truth FILE) [OPTIONS]",
    footer = {
      "  moe score --accept 'gaussian(0.5 nmi)' --observed 'normal(0, 400 m)'",
      "  moe score --accept 'gaussian(2)' --accept 'cauchy(1)' --order all --observed 'samples(0.3,"
          + " 1.2)'",
      "  moe score --accept 'gaussian(3 m)' --estimate rover.pos --truth reference.csv --missing"
          + " zero",
      "  moe score --accept 'cauchy(5)' --estimate tracks.csv --truth ais.csv --associate nearest"
          + " --gate 50",
      "",
      "User functions: gaussian(s)  cauchy(a)  window(low, high)  ramp(best=b, worst=w)  table(0:"
          + " 1, 5: 0)",
      "                abs(F)  classes(E: 1, F: 0.2)  byTruth(E: classes(..), ..)  correct()",
      "Observations:   2.5  [0.3, -1]  samples(..)  discrete(1: 0.4, 2: 0.6)  classes(..) "
          + " normal(mean, sd)",
      "                uniform(low, high)  triangular(low, mode, high)  rayleigh(s)",
      "                lognormal(median=m, sigma=g)"
    })
final class ScoreCommand extends Subcommand {
  @Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--accept",
      paramLabel = "F",
      required = true,
      arity = "1..*",
      preprocessor = MisspeltOptionGuard.class,
      description = "A user function; one for each user.")
  private List<String> functions = new ArrayList<>();

  @Option(
      names = "--observed",
      paramLabel = "X",
      arity = "1..*",
      preprocessor = MisspeltOptionGuard.class,
      description = "An observation; those of several observers are fused.")
  private List<String> observations = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "K|all",
      description = "How many users must be satisfied together; 1 by default.")
  private String order = "1";

  @Option(names = "--weights", paramLabel = "A,B", description = "The users' weights.")
  private String weights = "";

  @Option(names = "--coverage", description = "Give the share of the required set that is covered.")
  private boolean coverage;

  @Option(
      names = "--reference-error",
      paramLabel = "X",
      description =
          "The distribution of reference - truth; or columns(A, B), the truth file's own standard"
              + " deviations.")
  private @Nullable String referenceError;

  @Option(
      names = "--correction",
      paramLabel = "paper|debiased",
      description = "How the reference's error is allowed for; paper by default.")
  private @Nullable String correction;

  @Mixin private RecordingOptions recording = new RecordingOptions();

  @Option(
      names = "--save",
      paramLabel = "MODEL",
      description = "Write the model that this score stands for.")
  private @Nullable Path save;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the report, the results and the match log.")
  private @Nullable Path out;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public Integer call() throws IOException {
    SingleScoreModel question;
    Findings findings;
    try {
      question = question();
      Options options = out == null ? Options.defaults().withoutChartData() : Options.defaults();
      findings = Findings.of(Engine.create().evaluate(question.model(), options));
    } catch (InputException e) {
      throw OptionWording.reworded(e);
    }
    Path folder = out;
    if (folder != null) {
      new OutputFolder(findings, List.of()).write(folder, List.of(), List.of());
    }
    Path model = save;
    if (model != null) {
      InputException.require(
          !Files.exists(model) || Names.fold(model.toString()).endsWith(".moe"),
          model + " exists and is not a model, so it is left as it is; name a *.moe file");
      DataPaths.rebase(question.model(), Path.of(""), model.toAbsolutePath().getParent());
      ModelFiles.save(question.model(), model);
    }
    List<String> warnings =
        Stream.concat(
                question.warnings().stream(),
                findings.provenance().diagnostics().stream().map(OptionWording::describe))
            .distinct()
            .toList();
    ScoreOutput output = new ScoreOutput(findings, warnings);
    if (format.isJson()) {
      output.writeJson(terminal().out());
    } else {
      output.writeText(terminal());
    }
    terminal().warn(warnings);
    return Main.DONE;
  }

  private SingleScoreModel question() {
    List<Double> shares = weights();
    InputException.require(
        shares.isEmpty() || shares.size() == functions.size(),
        "--weights has "
            + Numbers.count(shares.size(), "number")
            + " for "
            + Numbers.count(functions.size(), "user function")
            + "; give one for each --accept");
    SingleScoreModel question = new SingleScoreModel(functions, shares, order);
    if (observations.isEmpty()) {
      InputException.require(
          !coverage, "--coverage compares two stated sets, so it needs --observed");
      recording.addTo(question);
    } else {
      CommandLine.Model.CommandSpec command = Objects.requireNonNull(spec);
      for (CommandLine.Model.OptionSpec option : command.mixins().get("recording").options()) {
        InputException.require(
            option.usageHelp()
                || option.versionHelp()
                || !command.commandLine().getParseResult().hasMatchedOption(option),
            option.longestName() + " is for files, and does not go with --observed");
      }
      question.observe(observations, coverage);
    }
    String law = referenceError;
    InputException.require(
        law != null || correction == null, "--correction needs a --reference-error to correct for");
    if (law != null) {
      try {
        question.allowFor(
            law,
            (Correction)
                Objects.requireNonNull(
                    FieldValues.parse(
                        MoePackage.Literals.REFERENCE_ERROR__CORRECTION,
                        Objects.toString(correction, ""))));
      } catch (InputException e) {
        throw e.at("--correction");
      }
    }
    return question;
  }

  private List<Double> weights() {
    try {
      return weights.isEmpty()
          ? List.of()
          : Stream.of(weights.split(",", -1)).map(Numbers::parse).toList();
    } catch (InputException e) {
      throw e.at("--weights");
    }
  }
}
