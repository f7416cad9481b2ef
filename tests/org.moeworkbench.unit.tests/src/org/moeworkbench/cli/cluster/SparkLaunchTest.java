package org.moeworkbench.cli.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tests.Moe;

/** What is refused before Spark starts. */
class SparkLaunchTest {
  @TempDir Path home;

  private static void assertRefuses(String words, Runnable step) {
    String message = assertThrows(InputException.class, step::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void withoutAFitSparkItSaysWhatToInstall() {
    Map<String, String> environment = Map.of("SPARK_HOME", home.toString());
    assertRefuses(
        "SPARK_HOME is not set; install Apache Spark 4", () -> SparkLaunch.of("local", Map.of()));
    assertRefuses("holds no spark-core jar; install", () -> SparkLaunch.of("local", environment));
    Moe.write(home, "jars/spark-core_2.12-3.5.1.jar", "");
    assertRefuses("Spark 3, which is too old; install", () -> SparkLaunch.of("local", environment));
    assertRefuses("needs a master", () -> SparkLaunch.of(" ", environment));
  }

  private SparkLaunch launch(String master) {
    return new SparkLaunch(master, home, home, List.of(), home, List.of());
  }

  @Test
  void oneOfTheStandaloneMastersMustAnswer() throws IOException {
    String address;
    try (ServerSocket master = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      address = "127.0.0.1:" + master.getLocalPort();
      launch("spark://127.0.0.1:99999," + address).requireMaster();
    }
    assertRefuses(
        "no Spark master answers at spark://" + address,
        launch("spark://" + address)::requireMaster);
  }
}
