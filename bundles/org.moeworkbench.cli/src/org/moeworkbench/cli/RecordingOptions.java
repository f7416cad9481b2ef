package org.moeworkbench.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.authoring.SingleScoreModel;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.RecordedScenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code moe score} that describe recorded files. */
final class RecordingOptions {

  /** The attributes of the scenario and its estimate, as they were typed. */
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description =
          "What is scored: position (the default), position3d, speed, heading, identity, iou, or a"
              + " column's name.")
  private @Nullable String variable;

  @Option(names = "--estimate", paramLabel = "FILE", description = "What the system reported.")
  void setEstimate(String file) {
    given.put("file", file);
  }

  @Option(names = "--truth", paramLabel = "FILE", description = "The truth or reference.")
  void setTruth(String file) {
    given.put("truth", file);
  }

  @Option(
      names = "--associate",
      paramLabel = "RULE",
      description = "How tracks are paired with targets: label, nearest, multiframe, iou or equal.")
  void setAssociation(String rule) {
    given.put("associate", rule);
  }

  @Option(
      names = "--gate",
      paramLabel = "DISTANCE",
      description =
          "The distance from which a track and a target are no pair. Under iou, the least overlap;"
              + " 0.5 by default.")
  void setGate(String distance) {
    given.put("gate", distance);
  }

  @Option(
      names = "--missing",
      paramLabel = "skip|zero",
      description =
          "Whether a missed target or a blank cell is left out (the default) or scores 0.")
  void setMissing(String rule) {
    given.put("missing", rule);
  }

  @Option(
      names = "--period",
      paramLabel = "TIME",
      description = "The time between reports that the user requires.")
  void setPeriod(String time) {
    given.put("period", time);
  }

  @Option(
      names = "--max-gap",
      paramLabel = "TIME",
      description = "The longest gap across which truth is interpolated.")
  void setMaxGap(String time) {
    given.put("maxGap", time);
  }

  @Option(
      names = "--time-offset",
      paramLabel = "TIME|auto",
      description = "What is added to the estimate's times; auto finds the offset that fits best.")
  void setTimeOffset(String time) {
    given.put("timeOffset", time);
  }

  @Option(
      names = "--lever-arm",
      paramLabel = "F,R[,U]",
      description = "The system's point, forward, right and up of the reference's.")
  void setLeverArm(String arm) {
    given.put("leverArm", arm);
  }

  @Option(
      names = "--align",
      paramLabel = "rigid|similarity",
      description = "Fit the estimate onto the truth by least squares, which flatters it.")
  void setAlignment(String kind) {
    given.put("align", kind);
  }

  @Mixin private ReadingOptions reading = new ReadingOptions();

  /** Makes these files the question's evidence. */
  void addTo(SingleScoreModel question) {
    RecordedScenario scenario = reading.scenario(given);
    InputException.require(
        scenario.getTruth() != null && scenario.getEstimates().get(0).getFile() != null,
        "give --observed, or both --estimate and --truth (which may name the same file)");
    question.record(scenario, variable);
  }
}
