package org.moeworkbench.engine.executed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Writes models whose scenario runs a small Python program. */
final class Programs {
  /** It logs each call beside the model. */
  private static final String PREAMBLE =
      """
      import json, os, random, subprocess, sys, time
      here = os.path.dirname(os.path.abspath(__file__))
      given = json.load(open("input.json"))
      with open(os.path.join(here, "calls.log"), "a") as log:
          log.write(json.dumps({**given, "files": sorted(os.listdir())}) + "\\n")
      def put(values):
          json.dump(values, open("output.json", "w"))
      """;

  /** Each value is its own score. */
  static final String MODEL =
      """
      <variable id='x'/><user id='u'/>
      <goal id='top'><requirement id='rx' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement></goal>
      <system id='a'><parameter name='gain' value='0.4'/></system>
      <system id='b'><parameter name='gain' value='0.2'/></system>
      <executed id='bench' command='python3 -S ${dir}/sim.py' runs='3'/>
      """;

  private final Path folder;

  Programs(Path parent) {
    folder = parent.resolve("my models (old)");
  }

  Path folder() {
    return folder;
  }

  Path model(String body, String script) {
    Moe.write(folder, "sim.py", PREAMBLE + script);
    return Moe.model(folder, body);
  }

  Path model(String script) {
    return model(MODEL, script);
  }

  static Moe evaluate(Path model, Object... options) {
    return Moe.run("evaluate", model, "--allow-programs", "--format", "json", List.of(options));
  }

  static double moe(Moe run, String system, String goal) {
    return run.json()
        .find("results", "scenario", null, "system", system, "goal", goal)
        .number("moe");
  }

  List<Tree> calls() {
    Path log = folder.resolve("calls.log");
    return Files.exists(log) ? Moe.read(log).lines().map(Tree::parse).toList() : List.of();
  }
}
