package org.moeworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Balancing and allocation, against closed forms and separate evaluations. */
class BalanceTest extends ClosedFormStudies {
  @Test
  void balanceAgreesWithTheClosedForm() {
    // sqrt(0.6 M) = 0.6 needs M = 0.6, and 2 / sqrt(4 + σ²) = 0.6 needs σ = 8/3.
    Tree found =
        json("balance", model(), "--vary a.error.sd=0.1..9 --system a --target 0.6").json();
    assertEquals(8.0 / 3, found.number("value"), 1e-5);
    assertEquals(
        0.6, evaluated(model(), "--set a.error.sd=" + found.text("value"), "a", "u", "top"), 1e-6);
    Moe.run(
            "balance",
            model(),
            "--vary",
            "a.error.sd=0.1..9",
            "--system",
            "a",
            "--goal",
            "accuracy",
            "--target",
            0.8)
        .prints("a.error.sd may be at most 1.5 m");
    Moe.run(
            "balance",
            model(),
            "--vary",
            "accuracy.u.s=0.1..9",
            "--system",
            "a",
            "--goal",
            "accuracy",
            "--target",
            0.6)
        .prints("accuracy.u.s must be at least 0.75 m");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBalancedSensorGivesTheTargetWhenEvaluated(boolean independent) {
    Path sonar = Moe.example("sonar");
    String common = "--runs 6 --set sonar.independentNoise=" + independent;
    Tree found =
        json(
                "balance",
                sonar,
                common
                    + " --vary sensor1.bearingSd=0.1..3 --goal overall --system tracker2 --view"
                    + " user1 --target 0.6")
            .json();
    double again =
        evaluated(
            sonar,
            common + " --set sensor1.bearingSd=" + found.text("value"),
            "tracker2",
            "user1",
            "overall");
    assertEquals(0.6, again, 0.002);
    assertEquals(found.number("moe"), again);
  }

  @Test
  void aRangeWithNoAnswerGivesItsBest() {
    Moe missed =
        json(
            "balance",
            model(),
            "--vary a.error.mean=-3..4.3 --system a --goal accuracy --target 0.95 --set"
                + " a.error.mean=9");
    assertEquals(1, missed.code());
    assertEquals(bell(2, 1), missed.moe(), 1e-9);
    assertEquals(0, missed.json().number("value"), 1e-4);
    assertEquals(
        1,
        json("balance", model(), "--vary a.error.sd=0.1..1 --system a --target 0.1")
            .prints("Widen the range to find the limit")
            .code());
    json("balance", model(), "--vary b.error.sd=0.1..1 --system a --target 0.9")
        .prints("throughout");
  }

  @Test
  void twoAnswersBetweenScannedValuesAreBothFound() {
    // 2/√5 exp(-μ²/10) = 0.89, with scanned values 5 apart.
    Moe both =
        json(
                "balance",
                model(),
                "--vary a.error.mean=-98..102 --system a --goal accuracy --target 0.89 --set"
                    + " a.error.mean=9")
            .prints("several answers");
    double edge = Math.sqrt(10 * Math.log(bell(2, 1) / 0.89));
    assertEquals(-edge, both.json().find("answers", "bound", "at least").number("value"), 1e-6);
    assertEquals(edge, both.json().find("answers", "bound", "at most").number("value"), 1e-6);
  }

  @Test
  void theEdgesOfPlateausAndJumpsAreFound() {
    assertEquals(
        50,
        json("balance", model(), "--vary a.price=3..140 --system a --goal cost --target 1")
            .json()
            .number("value"));
    assertEquals(
        77,
        json(
                "balance",
                model(),
                "--set cost.u=window(0,77) --vary a.price=3..140 --system a --goal cost --target"
                    + " 0.5")
            .prints("jumps past")
            .json()
            .number("value"));
    assertEquals(
        0,
        json(
                "balance",
                model(),
                "--set cost.u=window(0,77) --vary a.price=-3..14 --system a --goal cost --target"
                    + " 0.5")
            .json()
            .number("value"),
        1e-12);
  }

  @Test
  void allocationFollowsTheRule() {
    Tree shares = json("balance", model(), "--system b --target 0.8").json();
    assertEquals(0.8, shares.number("value"));
    assertEquals(
        2 / 1.5,
        shares.find("requirements", "goal", "accuracy", "remedy", "shrink").number("factor"),
        1e-6);
    assertEquals("met", shares.find("requirements", "goal", "cost").text("remedy"));
    assertEquals(Math.sqrt(0.8 * 0.9), shares.number("reached"), 1e-6);
    Tree product =
        json("balance", model(), "--system a --target 0.64 --set top.rule=product").json();
    assertEquals(0.8, product.number("value"), 1e-12);
    assertEquals(90.0 / 70, product.find("requirements", "goal", "cost").number("factor"), 1e-6);
  }

  @Test
  void whereMoreIsBetterValuesMustGrow() {
    Tree share =
        json("balance", model(), "--system b --target 0.8 --set cost.u=ramp(best=150,worst=50)")
            .json()
            .find("requirements", "goal", "cost", "remedy", "grow");
    assertEquals(130.0 / 60, share.number("factor"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian(cov=[[4,1],[1,2]])",
        "window([-1,-2],[2,1])",
        "cauchy(1)",
        "abs(ramp(best=1,worst=4))",
        "window(0,2)"
      })
  void errorsDividedByTheFactorReachTheShare(String function) {
    String common =
        "--set error.kind=vector --set accuracy.u="
            + function
            + " --set b.error=normal([0,0],1) --set a.error=normal([0,0],";
    double factor =
        json("balance", model(), common + "3) --system a --goal accuracy --target 0.8")
            .json()
            .find("requirements")
            .number("factor");
    assertEquals(0.8, evaluated(model(), common + 3 / factor + ")", "a", "u", "accuracy"), 1e-5);
  }
}
