package org.moeworkbench.math.overlap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.ObservationNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.tests.Moe;

/** Laws that hold for all inputs, tried on seeded random ones. */
class PropertiesTest {
  private static final int TRIES = 400;

  private final Random random = new Random(20_240_601);

  private String number(double low, double high, double scale, String unit) {
    return Numbers.exact(
            Math.round(1000 * (low + (high - low) * random.nextDouble())) / 1000.0 * scale)
        + unit;
  }

  private String function(double scale, String unit) {
    String width = number(0.01, 3, scale, unit);
    String low = number(-3, 0, scale, unit);
    String high = number(0.1, 4, scale, unit);
    return switch (random.nextInt(7)) {
      case 0 -> "gaussian(" + width + ")";
      case 1 -> "gaussian(" + width + ", centre=" + high + ")";
      case 2 -> "cauchy(" + width + ", centre=" + low + ")";
      case 3 -> "window(" + low + ", " + high + ")";
      case 4 -> "ramp(best=" + high + ", worst=" + low + ")";
      case 5 -> "table(" + low + ": 0.2, " + high + ": 1, " + number(5, 6, scale, unit) + ": 0)";
      default -> "abs(ramp(best=" + high + ", worst=" + number(5, 6, scale, unit) + "))";
    };
  }

  private String law(double scale, String unit) {
    String width = number(0.01, 3, scale, unit);
    String low = number(-3, 0, scale, unit);
    String high = number(0.1, 4, scale, unit);
    return switch (random.nextInt(6)) {
      case 0, 1 -> "normal(" + low + ", " + width + ")";
      case 2 -> "uniform(" + low + ", " + high + ")";
      case 3 -> "triangular(" + low + ", " + high + ", " + number(5, 6, scale, unit) + ")";
      case 4 -> "rayleigh(" + width + ")";
      default -> "lognormal(median=" + high + ", sigma=" + number(0.05, 2, 1, "") + ")";
    };
  }

  private static Surface surface(String function, int size) {
    return AxisAlignment.of(List.of(FunctionNotation.read(function, Unit.METRE)), size, List.of())
        .surfaces()
        .get(0);
  }

  private static AffineDistribution spread(String law) {
    return (AffineDistribution)
        ((NumericObservation) ObservationNotation.read(law, Unit.METRE)).distribution();
  }

  @Test
  void moesLieBetweenZeroAndOneAndFallAsTheOrderRises() {
    for (int i = 0; i < TRIES; i++) {
      List<Surface> users =
          Stream.generate(() -> surface(function(1, ""), 1)).limit(2 + random.nextInt(4)).toList();
      AffineDistribution law = spread(law(1, ""));
      double above = 1;
      for (int order = 1; order <= users.size(); order++) {
        double moe =
            Overlap.of(
                CombinedSurface.of(
                    users,
                    new UserCombination(users.stream().mapToDouble(user -> 1).toArray(), order)),
                law);
        assertTrue(
            moe >= 0 && moe <= above + 1e-8,
            "try " + i + ", order " + order + ": " + moe + " after " + above);
        above = moe;
      }
    }
  }

  @Test
  void theRecurrenceEqualsTheSumOverSubsetsOfUsers() {
    for (int i = 0; i < TRIES; i++) {
      double[] weights = random.doubles(6, 0.1, 9).toArray();
      double[] values = random.doubles(6).toArray();
      int order = 1 + random.nextInt(6);
      double top = 0;
      double bottom = 0;
      for (int subset = 0; subset < 64; subset++) {
        int bits = subset;
        int[] users = IntStream.range(0, 6).filter(user -> (bits >> user & 1) == 1).toArray();
        top +=
            users.length == order
                ? Arrays.stream(users)
                    .mapToDouble(user -> weights[user] * values[user])
                    .reduce(1, (a, b) -> a * b)
                : 0;
        bottom +=
            users.length == order
                ? Arrays.stream(users).mapToDouble(user -> weights[user]).reduce(1, (a, b) -> a * b)
                : 0;
      }
      UserCombination combination = new UserCombination(weights, order);
      assertEquals(Math.pow(top / bottom, 1.0 / order), combination.of(values), 1e-12);
      assertEquals(
          Math.log(top / bottom) / order,
          combination.log(Arrays.stream(values).map(Math::log).toArray()),
          1e-12);
    }
  }

  @Test
  void closedFormsEqualQuadrature() {
    for (int i = 0; i < 5 * TRIES; i++) {
      String function = function(1, "");
      String law = law(1, "");
      assertEquals(
          Overlap.numeric(surface(function, 1), spread(law), 1).at(new double[1]),
          Overlap.of(surface(function, 1), spread(law)),
          1e-9,
          function + " on " + law);
    }
  }

  @Test
  void shortCutsInTwoAndThreeDimensionsEqualNestedQuadrature() {
    for (int i = 0; i < 70; i++) {
      int size = i < 60 ? 2 : 3;
      String function = function(1, "");
      AffineDistribution law =
          spread(
              "normal("
                  + Arrays.toString(random.doubles(size, -2, 2).toArray())
                  + ", "
                  + number(0.05, 3, 1, "")
                  + ")");
      assertEquals(
          Overlap.numeric(surface(function, size), law, 1).at(new double[size]),
          Overlap.of(surface(function, size), law),
          1e-6,
          function);
    }
  }

  @Test
  void unitsDoNotChangeResults() {
    for (int seed = 0; seed < TRIES; seed++) {
      random.setSeed(seed);
      double bare = Overlap.of(surface(function(1852, ""), 1), spread(law(1852, "")));
      random.setSeed(seed);
      assertEquals(
          bare,
          Overlap.of(surface(function(1, " nmi"), 1), spread(law(1852 / 0.3048, " ft"))),
          1e-9);
    }
  }

  @Test
  void notationPrintsBackToWhatItParses() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                "byTruth(\"a, b\": classes(\"2\": 1, F: 0.5))",
                "normal([1e-9, 2.5e20], cov=[[1 m^2, 0], [0, 1]], axes=[a, b])",
                "correct()"));
    for (int i = 0; i < TRIES; i++) {
      texts.add(function(1, " km"));
      texts.add(law(1, " kn"));
    }
    for (String text : texts) {
      assertEquals(text, Term.parse(text).toString());
      assertEquals(Term.parse(text), Term.parse(text.replace("(", " ( ").replace("=", " = ")));
    }
  }

  @Test
  void modelsSurviveSavingWhateverTheirText(@TempDir Path folder) {
    String[] pieces = {"<", "&", "\"", "'", "]]>", "\n", "\r", "\t", " ", "é", "𝛑", "--", "a"};
    for (int i = 0; i < 40; i++) {
      Assessment model = ModelFiles.load(Moe.example(i % 2 == 0 ? "sonar" : "procurement"));
      for (Element element : ModelQueries.all(model, Element.class)) {
        String text =
            "x"
                + random
                    .ints(6, 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining())
                + "x";
        element.setName(text);
        element.setText(" " + text);
      }
      ModelQueries.nodes(model)
          .forEach(
              node -> node.setWeight(random.nextDouble() * Math.pow(10, random.nextInt(40) - 20)));
      ModelFiles.save(model, folder.resolve("copy.moe"));
      Assessment again = ModelFiles.load(folder.resolve("copy.moe"));
      assertTrue(EcoreUtil.equals(model, again));
      assertArrayEquals(ModelFiles.bytes(model), ModelFiles.bytes(again));
    }
  }
}
