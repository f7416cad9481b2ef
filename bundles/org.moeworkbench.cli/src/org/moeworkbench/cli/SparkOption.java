package org.moeworkbench.cli;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.cli.cluster.ClusterRunner;
import org.moeworkbench.engine.Options;
import picocli.CommandLine.Option;

/** The option {@code --spark}, for the commands that make many runs. */
final class SparkOption {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Make the runs on a Spark cluster, such as spark://HOST:7077, with the Spark of"
              + " SPARK_HOME. Results do not depend on it.")
  private @Nullable String master;

  /** A command's work, which returns its exit code. */
  interface Work {
    int with(Options options) throws IOException;
  }

  /** Does some work with options that make their runs where the user has asked. */
  int run(Options options, Terminal terminal, Work work) throws IOException {
    String named = master;
    if (named == null) {
      return work.with(options);
    }
    try (ClusterRunner cluster =
        ClusterRunner.onSpark(named, options.lotRunner(), terminal::note)) {
      int code = work.with(options.withLotRunner(cluster));
      cluster.report();
      return code;
    }
  }
}
