package org.moeworkbench.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;

/**
 * How to start the Java process that holds Spark. It has none of our libraries, and we have none of
 * Spark's, so their versions never meet.
 *
 * @param jars the folder of Spark's
 * @param settings the folder of its configuration
 * @param hadoopSettings the folders of Hadoop's, if any
 * @param relay the jar of our Spark module
 * @param ownClassPath which the workers get
 */
record SparkLaunch(
    String master,
    Path jars,
    Path settings,
    List<String> hadoopSettings,
    Path relay,
    List<Path> ownClassPath) {
  private static final String RELAY_JAR = "org.moeworkbench.spark.jar";
  private static final String INSTALL =
      "install Apache Spark 4, in the cluster's version, and set SPARK_HOME to the folder that"
          + " holds its jars/";
  private static final Pattern CORE_JAR = Pattern.compile("spark-core_[\\d.]+-(\\d{1,3})\\..*jar");
  private static final int LEAST_VERSION = 4;
  private static final int CONNECTING_MILLIS = 5000;

  /** Spark reaches into these packages of Java's own. */
  private static final String OPENED =
      "java.io java.lang java.lang.invoke java.lang.reflect java.net java.nio java.util"
          + " java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch"
          + " sun.nio.cs sun.security.action sun.util.calendar";

  /** Finds Spark through some environment variables, or says what is missing. */
  static SparkLaunch of(String master, Map<String, String> environment) {
    InputException.require(
        SparkLaunch.class.getClassLoader() == ClassLoader.getSystemClassLoader(),
        "--spark does not work inside Eclipse or its headless application, whose bundles cannot be"
            + " sent to workers; use the command 'moe' of the product");
    InputException.require(
        !master.isBlank(), "--spark needs a master, such as spark://HOST:7077 or local[4]");
    String home = environment.getOrDefault("SPARK_HOME", "");
    InputException.require(
        !home.isBlank(), "--spark needs Spark, and SPARK_HOME is not set; " + INSTALL);
    Path jars = FileFaults.path(home).toAbsolutePath().resolve("jars");
    int version = versionIn(jars);
    InputException.require(
        version > 0, "--spark needs Spark, and " + jars + " holds no spark-core jar; " + INSTALL);
    InputException.require(
        version >= LEAST_VERSION,
        "SPARK_HOME holds Spark " + version + ", which is too old; " + INSTALL);
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .filter(entry -> Files.exists(entry))
            .toList();
    return new SparkLaunch(
        master,
        jars,
        FileFaults.path(
            environment.getOrDefault("SPARK_CONF_DIR", jars.resolveSibling("conf").toString())),
        Stream.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")
            .filter(environment::containsKey)
            .map(environment::get)
            .toList(),
        classPath.stream()
            .filter(entry -> entry.endsWith(RELAY_JAR))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "--spark needs "
                            + RELAY_JAR
                            + " on the class path; it is in the product's lib/")),
        classPath);
  }

  /** Returns the major version of the Spark in a folder; 0 if there is none. */
  private static int versionIn(Path jars) {
    return Stream.ofNullable(jars.toFile().list())
        .flatMap(names -> Stream.of(Objects.requireNonNull(names)))
        .map(CORE_JAR::matcher)
        .filter(name -> name.matches())
        .mapToInt(name -> Integer.parseInt(name.group(1)))
        .max()
        .orElse(0);
  }

  /**
   * Refuses if no standalone master of those named answers, which Spark would take a minute to say.
   */
  void requireMaster() {
    List<MatchResult> addresses =
        Pattern.compile("(?:^spark://|\\G,)([^,]+):(\\d{1,5})(?=,|$)")
            .matcher(master)
            .results()
            .toList();
    InputException.require(
        addresses.isEmpty()
            || addresses.stream()
                .anyMatch(address -> answers(address.group(1), Integer.parseInt(address.group(2)))),
        "no Spark master answers at " + master + "; start it, or check its host and port");
  }

  private static boolean answers(String host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), CONNECTING_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Returns the command, whose standard output carries only the relay's messages. */
  List<String> command() {
    List<String> classPath =
        new ArrayList<>(
            List.of(settings.toString(), jars + File.separator + "*", relay.toString()));
    classPath.addAll(hadoopSettings);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-Dio.netty.tryReflectionSetAccessible=true"));
    // A driver that only passes tasks on is at its quickest without the optimising compiler.
    if (!master.startsWith("local")) {
      command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    }
    Stream.of(OPENED.split(" "))
        .forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "-cp",
            String.join(File.pathSeparator, classPath),
            "org.moeworkbench.spark.Relay",
            master,
            settings.resolve("spark-defaults.conf").toString(),
            relay.toString()));
    return command;
  }
}
