package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.NotationCache;
import org.moeworkbench.tests.Moe;

/** A quick fix takes its problem away. */
class QuickFixTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gaussian(2 m) | gausian(2 m) | Change to 'gaussian(2 m)'",
        "weight=\"2\" variable=\"error\" | variable=\"eror\" | Change to 'error'",
        "weight=\"2\" | colour=\"red\" | Drop what could not be read",
        "name=\"Cost\" variable=\"price\" | name=\"Cost\" | Make its variable",
        "name=\"Error\" unit=\"m\" | unit=\"m\" kind=\"class\" | Set Kind to scalar"
      })
  void theFirstFixMendsTheModel(String good, String bad, String label) {
    Assessment model =
        ModelFiles.load(
            Moe.write(folder, "model.moe", Moe.read(Moe.example("starter")).replace(good, bad)));
    QuickFix fix = QuickFix.of(Validator.diagnose(model, new NotationCache()).get(0)).get(0);
    assertEquals(label, fix.label());
    fix.change().run();
    assertEquals(List.of(), Validator.validate(model));
  }
}
