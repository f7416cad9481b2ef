package org.moeworkbench.engine.authoring;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.recorded.FileSettings;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.read.ColumnRoles;
import org.moeworkbench.tracks.read.Placement;
import org.moeworkbench.tracks.read.ReadOptions;

/**
 * The first rows of a recorded scenario's file, and which column each role would be taken from.
 *
 * @param roles for each role that can be mapped, its column's heading; empty if it has none
 */
public record RecordingPreview(
    String format, List<String> headings, List<List<String>> rows, Map<String, String> roles) {
  private static final int ROWS = 30;
  private static final Pattern GAP = Pattern.compile("(?i)|nan|n/?a|null|none|-");
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?");

  /** Looks into an estimate's file, or with null the truth's. */
  public static RecordingPreview of(RecordedScenario scenario, @Nullable EstimateFile estimate) {
    String pattern = estimate == null ? scenario.getTruth() : estimate.getFile();
    Path file = firstFile(scenario, pattern);
    ReadOptions options = new FileSettings(scenario, estimate, new Problems()).readOptions();
    // A mapping that does not fit must not hide the columns from which to choose a better one.
    ColumnRoles layout =
        new ColumnRoles(
            file,
            new ReadOptions(
                Map.of(),
                Set.of(),
                "",
                "",
                options.encoding(),
                options.format(),
                0,
                Placement.NONE,
                List.of()),
            estimate == null ? "truth" : "estimate",
            List.copyOf(options.columns().values()));
    Map<String, String> roles = new LinkedHashMap<>();
    boolean sized =
        new Problems()
            .attempt(scenario, "", () -> layout.find(ColumnRole.WIDTH))
            .flatMap(pick -> pick)
            .isPresent();
    for (ColumnRole role : EnumSet.range(ColumnRole.TIME, ColumnRole.BOXHEIGHT)) {
      Optional<String> usual =
          new Problems()
              .attempt(scenario, "", () -> layout.find(role))
              .flatMap(pick -> pick)
              .map(pick -> pick.heading().text());
      String column = options.columns().getOrDefault(role, usual.orElse(""));
      // The rarer roles are offered only to a file that has a use for them.
      boolean ofBox = role.compareTo(ColumnRole.LEFT) >= 0;
      if (role.compareTo(ColumnRole.YAW) <= 0
          || (ofBox && role != ColumnRole.RIGHT && role != ColumnRole.BOTTOM
              ? sized || role != ColumnRole.BOXHEIGHT && !column.isEmpty()
              : !column.isEmpty())) {
        roles.put(role.toString(), column);
      }
    }
    return new RecordingPreview(
        layout.formatted().format(),
        layout.table().headings().stream().map(Heading::text).toList(),
        layout.table().firstRows(ROWS),
        roles);
  }

  /** Returns the columns that hold numbers in the first rows, and nothing else but gaps. */
  public List<Heading> numericColumns() {
    return IntStream.range(0, headings.size())
        .filter(
            column -> {
              List<String> cells =
                  rows.stream()
                      .filter(row -> column < row.size())
                      .map(row -> row.get(column).strip())
                      .filter(cell -> !GAP.matcher(cell).matches())
                      .toList();
              return !cells.isEmpty()
                  && cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
            })
        .mapToObj(column -> Heading.of(headings.get(column)))
        .filter(heading -> !heading.text().isEmpty())
        .toList();
  }

  static Path firstFile(RecordedScenario scenario, @Nullable String pattern) {
    if (pattern == null) {
      throw new InputException("Choose a file to see its columns.");
    }
    return DataPaths.runs(DataPaths.folder(scenario), pattern).values().iterator().next();
  }
}
