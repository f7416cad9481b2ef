package org.moeworkbench.spark;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.apache.spark.SparkConf;

/** Spark's settings: the user's own, over some defaults and under the few that the runs rely on. */
final class SparkSettings {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "spark.app.name", "MOE Workbench",
          "spark.ui.enabled", "false",
          // The command limits how many results are under way.
          "spark.driver.maxResultSize", "0",
          // In the bare C locale Java would garble the names of files that are not ASCII.
          "spark.executorEnv.LC_ALL", "C.UTF-8");

  private SparkSettings() {}

  /** Takes the master, the user's file of settings, which need not exist, and this module's jar. */
  static SparkConf of(String master, Path file, Path jar) throws IOException {
    SparkConf settings = new SparkConf();
    DEFAULTS.forEach(settings::setIfMissing);
    if (Files.isRegularFile(file)) {
      Properties own = new Properties();
      try (Reader in = Files.newBufferedReader(file)) {
        own.load(in);
      }
      own.stringPropertyNames().forEach(name -> settings.set(name, own.getProperty(name).strip()));
    }
    return settings
        .setMaster(master)
        .set("spark.submit.deployMode", "client")
        .set("spark.jars", jar.toUri().toString())
        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
        // A slow run is not started a second time.
        .set("spark.speculation", "false");
  }
}
