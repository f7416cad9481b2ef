package org.moeworkbench.engine.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.report.Reports;

/** Results are a value. */
class FindingsTest {

  @Test
  void theyOutliveChangesToTheModelAndTheLossOfItsFiles(@TempDir Path folder) throws IOException {
    Assessment model = ModelFiles.load(Examples.TRIAL.copyTo(folder));
    Results results = Engine.create().evaluate(model, Options.defaults());
    String before = Reports.text(Engine.create().evaluate(model, Options.defaults()));
    model.getSystems().get(0).setName("Changed");
    model.getRoot().getChildren().clear();
    Files.delete(folder.resolve("precise.csv"));
    assertEquals(before, Reports.text(results));
  }
}
