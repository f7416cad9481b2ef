package org.moeworkbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/**
 * Mutates good input. The only outcomes allowed are a result or a clear message. For a longer
 * search, set the system properties fuzz.tries and fuzz.seed.
 */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("fuzz.tries", 150);
  private static final String[] PIECES = {
    "",
    "0",
    "-1",
    "1e-140",
    "1e140",
    "99999999999999999999",
    "1e400",
    "NaN",
    ".",
    ",",
    ";",
    ":",
    "=",
    "(",
    ")",
    "[",
    "]",
    "\"",
    "'",
    "#",
    "%",
    "<",
    ">",
    "&",
    "*",
    "/",
    "^",
    " ",
    "\t",
    "\n",
    "\r",
    "\0",
    "é",
    "𝛑",
    " km",
    " deg",
    "all",
    "x",
    "time",
    "cov=",
    "axes=[x]",
    "[1, 2]",
    "abs(",
    "2025-02-30",
    "24:60"
  };

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));
  private final Map<String, String> faults = new TreeMap<>();

  private int results;

  @TempDir Path folder;

  private String mutated(String good) {
    List<String> tokens =
        new ArrayList<>(
            Pattern.compile("(?s)[\\p{L}_]+|[\\d.]+|.")
                .matcher(good)
                .results()
                .map(MatchResult::group)
                .toList());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      String piece =
          random.nextInt(3) == 0
              ? tokens.get(random.nextInt(tokens.size()))
              : PIECES[
                  random.nextInt(
                      tokens.get(at).matches("[\\d.]+") && random.nextBoolean()
                          ? 8
                          : PIECES.length)];
      tokens.set(at, random.nextInt(3) == 0 ? tokens.get(at) + piece : piece);
    }
    return String.join("", tokens);
  }

  /** Most changes to JSON only break its syntax, so this puts other JSON in place of values. */
  private String withOtherValues(String json) {
    return Pattern.compile("[\\d.]+|'[EF]'|\\[[^\\[\\]]*\\]")
        .matcher(json)
        .replaceAll(
            found ->
                random.nextInt(4) > 0
                    ? found.group()
                    : any(
                        "0",
                        "-1",
                        "1e-320",
                        "1e150",
                        "-1e150",
                        "1e400",
                        "NaN",
                        "null",
                        "true",
                        "''",
                        "'e'",
                        "'X'",
                        "{}",
                        "[]",
                        "[[]]",
                        "[0]",
                        "[1, 2, 3]",
                        "[[1], [2, 3]]",
                        "[1, [2, 3]]",
                        "[[1, 2, 3]]",
                        "[1e150, -1e150]"));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void judge(Moe run, String input) {
    boolean result =
        run.code() <= 1
            && !run.out().isBlank()
            && (!run.out().startsWith("{ \"moe\"") || !(run.moe() < 0 || run.moe() > 1));
    boolean message =
        run.code() == 2
            && run.err().contains("error: ")
            && !run.err().matches("(?s).*(Exception|java\\.|: null).*");
    if (!result && !message) {
      faults.putIfAbsent(
          run.err()
              .lines()
              .filter(line -> line.contains("moeworkbench"))
              .findFirst()
              .orElse(run.err()),
          input + "\n" + Names.cut(run.err(), 400));
    }
  }

  @AfterEach
  void noFaultWasFound() {
    assertEquals("", String.join("\n\n", faults.values()));
  }

  @Test
  void theNotation() {
    for (int i = 0; i < TRIES; i++) {
      String function =
          any(
              "gaussian(2 m, centre=1)",
              "cauchy(1)",
              "abs(ramp(best=1, worst=2))",
              "table(0: 1, 2: 0.5)",
              "window([0, 0], [1, 2], axes=[x, y])",
              "gaussian(cov=[[2, 1], [1, 2]])",
              "byTruth(E: classes(E: 1, F: 0))");
      Supplier<String> law =
          () ->
              any(
                  "normal(0, 1)",
                  "uniform([0, 0], [1, 1])",
                  "normal([1, 2], cov=[[1, 0], [0, 0]])",
                  "triangular(0, 1, 2)",
                  "rayleigh(1)",
                  "lognormal(median=1, sigma=1)",
                  "discrete(1: 0.5, 2: 0.5)",
                  "samples(1, 2)",
                  "classes(E: 0.5, F: 0.5, truth=E)");
      List<String> words =
          new ArrayList<>(
              List.of(
                  "--accept=" + function,
                  "--observed=" + law.get(),
                  any(
                      "--observed=" + law.get(),
                      "--reference-error=" + law.get(),
                      "--accept=" + function,
                      "--order=1")));
      int at = random.nextInt(words.size());
      words.set(
          at, words.get(at).replaceFirst("=.*", "=") + mutated(words.get(at).split("=", 2)[1]));
      judge(Moe.run("score", "--format=json", words), words.toString());
    }
  }

  @Test
  void theDataReaders() {
    for (int i = 0; i < TRIES; i++) {
      String good =
          any(
              "time [s],id,x,y,speed,class\n"
                  + "0,a,1.5,2,3,E\n"
                  + "1,a,2.5,3,4,F\n"
                  + "1,b,9,9,1,E\n"
                  + "2,a,3,4,5,E\n",
              "date;time;lat;lon;vx;vy\n"
                  + "13/04/2025;10:00:00;50,1;-1,5;1;2\n"
                  + "13/04/2025;10:00:01,5;50,2;-1,5;1;2\n",
              "% GPST latitude(deg) longitude(deg) height(m) Q\n"
                  + "2270 194670.0 35.1 136.8 41.4 1\n"
                  + "2270 194671.0 35.1 136.8 41.4 1\n",
              "1.5 0 0 0 0 0 0 1\n2.5 1 1 1 0 0 0 1\n",
              "1,1,10,20,10,20,1,1,1\n2,1,11,20,10,20,1,1,1\n",
              "700103 013425 A @A 26 27 14.9 N 51 21 52.4 E 149.3 12 0\n"
                  + "700103 013525 A @A 26 27 4.5 N 51 21 59.3 E 149.3 12 0\n",
              "t x y heading\n2025-03-10T00:59:55+02:00 1 2 350\n2025-03-10T00:59:56+02:00 1 2 5\n",
              "class,E,F\nE,0.5,0.5\nF,0.1,0.9\n");
      String bad = mutated(good);
      List<Path> files =
          new ArrayList<>(
              List.of(
                  Moe.write(folder, "bad.txt", bad),
                  Moe.write(folder, "good.txt", random.nextInt(3) == 0 ? bad : good)));
      Collections.shuffle(files, random);
      String variable =
          good.startsWith("class")
              ? "identity"
              : any("position", "position", "position3d", "speed", "heading");
      List<String> options =
          List.of(
              "--variable=" + variable,
              "--associate=" + any("label", "nearest", "multiframe", "equal"),
              "--gate=5",
              any("--missing=zero", "--missing=skip", "--max-gap=2"));
      judge(
          Moe.score(
              variable.equals("identity") ? "correct()" : "cauchy(1)",
              "--estimate",
              files.get(0),
              "--truth",
              files.get(1),
              options.subList(0, good.startsWith("class") ? 1 : 4)),
          options + " " + files.get(0).getFileName() + "\n" + bad);
    }
  }

  /** Evaluates a model whose program only copies a file from beside it. */
  private void judgeOutput(String body, String name, String output) {
    Moe.write(folder, name, output);
    Path model = Moe.model(folder, body.replace("COPY", "command='cp ${dir}/" + name + " .'"));
    Moe run = Moe.run("evaluate", model, "--allow-programs", "--format=json");
    judge(run, output);
    if (run.code() <= 1) {
      results++;
      for (Tree result : run.json().get("results").items()) {
        assertFalse(result.number("moe") < 0 || result.number("moe") > 1, output);
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whatAProgramPutsOut() {
    String body =
        """
        <variable id='x'/><variable id='y'/><variable id='sum' formula='x + 1 / y'/>
        <variable id='at' kind='vector'/><variable id='sort' kind='class'/><user id='u'/>
        <goal id='top' rule='joint'>
          <requirement id='rx' variable='x'><accept user='u' function='cauchy(1)'/></requirement>
          <requirement id='rs' variable='sum' weight='2'><accept user='u' function='gaussian(4)'/></requirement>
          <requirement id='ra' variable='at'><accept user='u' function='gaussian(cov=[[2, 1], [1, 2]])'/></requirement>
          <requirement id='rc' variable='sort'><accept user='u' function='classes(E: 1, F: 0.5)'/></requirement>
        </goal>
        <system id='a'/><executed id='bench' COPY runs='2'/>
        """;
    for (int i = 0; i < TRIES; i++) {
      String good =
          any(
              "{'x': 0.5, 'y': 2, 'at': [1, 0.5], 'sort': 'E'}",
              "{'x': [1, 2.5], 'y': [3, 4], 'at': [[1, 2], [0, 1]], 'sort': ['E', 'F']}",
              "{'x': [], 'y': [1], 'at': [], 'sort': [true, 'F'], 'more': {'z': [null, 1]}}");
      judgeOutput(
          body,
          "output.json",
          random.nextInt(3) == 0
              ? mutated(good.replace('\'', '"'))
              : withOtherValues(good).replace('\'', '"'));
    }
    assertTrue(results > TRIES / 20, results + " results");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theTracksOfAProgram() {
    String body =
        """
        <variable id='place' measure='position'/><variable id='pace' measure='speed'/>
        <variable id='who' measure='identity'/><variable id='wait' measure='timeToFirstTrack'/><user id='u'/>
        <goal id='top'>
          <requirement id='rp' variable='place'><accept user='u' function='cauchy(100)'/></requirement>
          <requirement id='rs' variable='pace'><accept user='u' function='gaussian(2)'/></requirement>
          <requirement id='ri' variable='who'><accept user='u' function='correct()'/></requirement>
          <requirement id='rw' variable='wait'><accept user='u' function='cauchy(60)'/></requirement>
        </goal>
        <system id='own' COPY/><system id='kalman' plantNoise='0.02'/>
        <simulated id='bed' runs='2' frames='3' period='30 s'>
          <target id='boat' allegiance='E' x='0' y='4000' speed='5' heading='90'><leg duration='2 min'/></target>
          <sensor id='left' x='-3 km' bearingSd='1'/><sensor id='right' x='3 km' bearingSd='1'/>
        </simulated>
        """;
    for (int i = 0; i < TRIES; i++) {
      String good =
          any(
              "time [s],id,x [m],y [m],speed [m/s],E,N,F\n0,boat,10,4020,,0.5,0.25,0.25\n30,boat,140,3990,4.5,0.8,0.1,0.1\n60,boat,310,4005,5.5,1,0,0\n",
              "time,id,x,y,vx,vy,class\n0,boat,10,4020,4,1,E\n30,boat,140,3990,5,0,F\n30,ghost,900,100,0,0,N\n");
      judgeOutput(body, "estimate.csv", mutated(good));
    }
    assertTrue(results > TRIES / 20, results + " results");
  }

  @Test
  void theModelReader() throws IOException {
    Path stored = Moe.ROOT.resolve("tests/org.moeworkbench.tests/compatibility/format-1");
    for (String name : List.of("truth.csv", "tracks.csv")) {
      Files.copy(stored.resolve(name), folder.resolve(name));
    }
    List<String> good = Moe.read(stored.resolve("model.moe")).lines().toList();
    for (int i = 0; i < TRIES; i++) {
      List<String> lines = new ArrayList<>(good);
      int at = random.nextInt(lines.size());
      // Most changes to a whole line only break the XML, so more go to a value, or drop an
      // attribute or an element.
      lines.set(
          at,
          random.nextInt(8) == 0
              ? mutated(lines.get(at) + " ")
              : random.nextInt(8) == 0 && lines.get(at).endsWith("/>")
                  ? ""
                  : Pattern.compile(" (\\w+)=\"([^\"]+)\"")
                      .matcher(lines.get(at))
                      .replaceAll(
                          found ->
                              Matcher.quoteReplacement(
                                  random.nextInt(3) > 0
                                      ? found.group()
                                      : random.nextInt(4) == 0
                                          ? ""
                                          : " "
                                              + found.group(1)
                                              + "=\""
                                              + Xml.escape(mutated(found.group(2)))
                                              + "\"")));
      judge(
          Moe.run("evaluate", Moe.write(folder, "m.moe", String.join("\n", lines)), "--runs=2"),
          lines.get(at));
    }
  }
}
