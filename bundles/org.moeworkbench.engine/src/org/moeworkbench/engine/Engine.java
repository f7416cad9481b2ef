package org.moeworkbench.engine;

import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.io.service.Services;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.file.ModelFiles;

/**
 * Computes measures of effectiveness. In OSGi it is a service; elsewhere {@link #create} gives one.
 * It holds no state, so threads may share it. Interrupting the calling thread stops an evaluation
 * with a {@link java.util.concurrent.CancellationException}.
 *
 * @noimplement Later releases may add methods.
 */
public interface Engine {
  /** Returns the engine: in OSGi, its service. */
  static Engine create() {
    return Services.all(Engine.class).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the engine's service is not registered; its jar must keep META-INF/services"));
  }

  /** Returns the release's version. */
  static String version() {
    return "1.1.0";
  }

  /**
   * Loads a model and evaluates it with the default options.
   *
   * @throws InputException if the model or its data is at fault
   */
  default Results evaluate(Path model) {
    return evaluate(ModelFiles.load(model), Options.defaults());
  }

  /**
   * Evaluates a model, which must not change meanwhile and is left as it is.
   *
   * @throws ModelException with every error that was found in the model or its data
   */
  Results evaluate(Assessment assessment, Options options);

  /**
   * Returns every error and warning for a model and its data files. It simulates one run at most,
   * and starts no program.
   */
  List<Problem> validate(Assessment assessment);
}
