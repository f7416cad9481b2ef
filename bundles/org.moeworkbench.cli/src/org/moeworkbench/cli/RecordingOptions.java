package org.moeworkbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.authoring.SingleScoreModel;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Setting;
import picocli.CommandLine.Option;

/** The options of {@code moe score} that describe recorded files. */
final class RecordingOptions {
  /** The names of these options. */
  static final List<String> NAMES =
      List.of(
          "--estimate",
          "--truth",
          "--variable",
          "--column",
          "--associate",
          "--gate",
          "--missing",
          "--period",
          "--max-gap",
          "--time-offset",
          "--date-order",
          "--decimal",
          "--encoding",
          "--file-format");

  /** The attributes of the scenario and its estimate, as they were typed. */
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description =
          "What is scored: position (the default), position3d, speed, heading, identity, or a"
              + " column's name.")
  private @Nullable String variable;

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "Say which column has a role: time, id, x, y, z, lat, lon, height, vx, vy, speed,"
              + " heading, class. truth.ROLE or estimate.ROLE maps one side.")
  private List<String> columns = new ArrayList<>();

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
      description = "How tracks are paired with targets: label, nearest, multiframe or equal.")
  void setAssociation(String rule) {
    given.put("associate", rule);
  }

  @Option(
      names = "--gate",
      paramLabel = "DISTANCE",
      description = "The distance from which a track and a target are no pair.")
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
      paramLabel = "TIME",
      description = "What is added to the estimate's times.")
  void setTimeOffset(String time) {
    given.put("timeOffset", time);
  }

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read a date such as 03/04/2025.")
  void setDateOrder(String order) {
    given.put("dateOrder", order);
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "How to read a number such as 1,234.")
  void setDecimal(String mark) {
    given.put("decimal", mark);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set of files that are not Unicode, such as windows-1250.")
  void setEncoding(String name) {
    given.put("encoding", name);
  }

  @Option(
      names = "--file-format",
      paramLabel = "tum|mot",
      description = "The format of files that have no header and do not show theirs.")
  void setFormat(String name) {
    given.put("format", name);
  }

  /**
   * A bad value is kept as it would be from a model's file, so that the validation reports it with
   * the rest.
   */
  private static void set(EObject owner, String attribute, String text) {
    try {
      new Setting(owner, owner.eClass().getEStructuralFeature(attribute), "").set(text);
    } catch (InputException e) {
      if (owner.eAdapters().isEmpty()) {
        owner.eAdapters().add(new FileOrigin(0));
      }
      FileOrigin.of(owner)
          .attributes()
          .put(attribute, new FileOrigin.Unread(text, e.getMessage(), 0));
    }
  }

  /** Makes these files the question's evidence. */
  void addTo(SingleScoreModel question) {
    RecordedScenario scenario = MoeFactory.eINSTANCE.createRecordedScenario();
    EstimateFile estimate = MoeFactory.eINSTANCE.createEstimateFile();
    given.forEach(
        (attribute, text) ->
            set(
                estimate.eClass().getEStructuralFeature(attribute) == null ? scenario : estimate,
                attribute,
                text));
    InputException.require(
        scenario.getTruth() != null && estimate.getFile() != null,
        "give --observed, or both --estimate and --truth (which may name the same file)");
    scenario.getEstimates().add(estimate);
    for (String mapping : columns) {
      String[] parts = mapping.split("=", 2);
      InputException.require(
          parts.length == 2 && !parts[1].isBlank(),
          "--column takes ROLE=NAME, as in x=Easting, but is " + Names.quote(mapping));
      Column column = MoeFactory.eINSTANCE.createColumn();
      column.setRole(parts[0]);
      column.setName(parts[1].strip());
      scenario.getColumns().add(column);
    }
    question.record(scenario, variable);
  }
}
