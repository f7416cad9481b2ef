package org.moeworkbench.analysis;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Questions that the decision commands must refuse. */
class QuestionsTest extends ClosedFormStudies {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep | --vary cost.weight | FROM..TO",
        "sweep | --vary cost.wieght=1..2 | did you mean",
        "sweep | --vary top.rule=1..2 | not a number",
        "sweep | --vary a.error=1..2 | a.error.sd",
        "sweep | --vary cost.weight=-1..2 | at least 0",
        "sweep | --vary a.error.sd=1..2kg | units do not match",
        "sweep | --vary cost.weight=1..2:1 | from 2",
        "sweep | --vary cost.weight=1..1 | equal",
        "sweep | --vary accuracy.u.s=0..1 | with accuracy.u.s=0",
        "sweep | --vary cost.weight=1..2 --vary cost.weight=1..3 | twice",
        "sweep | --vary cost.weight=1..2:999 --vary a.price=1..3:999 | limit",
        "balance | --vary cost.weight=1..2 | no threshold",
        "balance | --target 80 | at most 1",
        "balance | --target NaN | above 0",
        "balance | --target 0.5 --system c | unknown system",
        "sensitivity | --most 0 | at least 1"
      })
  void badQuestionsAreRefused(String command, String options, String words) {
    json(command, model(), options).refuses(words);
  }
}
