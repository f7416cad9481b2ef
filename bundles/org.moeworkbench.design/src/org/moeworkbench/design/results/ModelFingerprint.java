package org.moeworkbench.design.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * All that results depend on. They are fresh while it stays equal, so also after an undo.
 *
 * @param model the text of the model's file
 * @param nameless that text without the names and descriptions, which change no number
 * @param data the files that its paths and patterns name now
 */
record ModelFingerprint(String model, String nameless, List<DataFile> data) {
  static ModelFingerprint of(Assessment assessment) {
    List<DataFile> data = new ArrayList<>();
    for (RecordedScenario scenario : ModelQueries.all(assessment, RecordedScenario.class)) {
      Stream.concat(
              Stream.of(scenario.getTruth()),
              scenario.getEstimates().stream().map(EstimateFile::getFile))
          .filter(Objects::nonNull)
          .forEach(pattern -> data.addAll(files(DataPaths.folder(assessment), pattern)));
    }
    Assessment nameless = FileOrigin.copy(assessment);
    nameless.setName(null);
    nameless.setText(null);
    for (Element element : ModelQueries.all(nameless, Element.class)) {
      element.setName(null);
      element.setText(null);
    }
    return new ModelFingerprint(text(assessment), text(nameless), data);
  }

  boolean givesSameNumbersAs(ModelFingerprint other) {
    return nameless.equals(other.nameless) && data.equals(other.data);
  }

  private static String text(Assessment assessment) {
    return new String(ModelFiles.bytes(assessment), StandardCharsets.UTF_8);
  }

  private static List<DataFile> files(Path folder, String pattern) {
    try {
      return DataPaths.runs(folder, pattern).values().stream().map(DataFile::of).toList();
    } catch (InputException e) {
      // Files that are gone make the list differ, and the next evaluation says which they are.
      return List.of();
    }
  }
}
