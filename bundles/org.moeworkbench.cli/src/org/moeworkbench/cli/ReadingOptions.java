package org.moeworkbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Setting;
import picocli.CommandLine.Option;

/** The options of {@code moe score} and {@code moe inspect} that say how files are read. */
final class ReadingOptions {
  /** The attributes of the scenario and its estimate, as they were typed. */
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "Say which column has a role, such as time, id, x, y, z, lat, lon, height, speed,"
              + " heading, yaw, class or value; none says that no column has. truth.ROLE or estimate.ROLE"
              + " maps one side. A unit may follow, as in 'lat=lat [1e-7 deg]'.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description =
          "Keep only these rows; also <, <=, >, >= and !=. truth.COLUMN or estimate.COLUMN is for"
              + " one side.")
  void setConditions(List<String> values) {
    given.put("where", String.join("; ", values));
  }

  @Option(
      names = "--axes",
      paramLabel = "enu|ned|camera|ecef",
      description = "What x, y and z mean. Put truth= or estimate= first for one side.")
  void setAxes(List<String> values) {
    given.put("axes", String.join("; ", values));
  }

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The map projection of x and y. Put truth= or estimate= first for one side.")
  void setProjection(List<String> values) {
    given.put("crs", String.join("; ", values));
  }

  @Option(
      names = "--sensor-at",
      paramLabel = "X,Y",
      description = "Where range and bearing are measured from; on the Earth, as in 48.2N,11.4E.")
  void setSensorPlace(List<String> values) {
    given.put("sensorAt", String.join("; ", values));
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
      paramLabel = "tum|kitti|mot|mot20",
      description = "The format of files that have no header and do not show theirs.")
  void setFormat(String name) {
    given.put("format", name);
  }

  /** Returns a scenario with one estimate, and with these settings and some further ones. */
  RecordedScenario scenario(Map<String, String> further) {
    RecordedScenario scenario = MoeFactory.eINSTANCE.createRecordedScenario();
    EstimateFile estimate = MoeFactory.eINSTANCE.createEstimateFile();
    Stream.of(further, given)
        .forEach(
            settings ->
                settings.forEach(
                    (attribute, text) ->
                        set(
                            scenario.eClass().getEStructuralFeature(attribute) == null
                                ? estimate
                                : scenario,
                            attribute,
                            text)));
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
    return scenario;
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
}
