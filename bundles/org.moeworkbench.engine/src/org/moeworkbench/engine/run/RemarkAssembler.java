package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.TrialRemarks;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.results.ReadingRemark;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.adjust.Adjustments;
import org.moeworkbench.tracks.adjust.Misfit;
import org.moeworkbench.tracks.read.FileReading;

/** Turns what reading a system's files has left to say into remarks of the results. */
record RemarkAssembler(AveragingOrder averaging, AssessedSystem system) {
  /**
   * A misfit is worth a word only if a user accepts less than this of the error, or would accept
   * this much more without it.
   */
  private static final double MATTERS = 0.2;

  List<ReadingRemark> assemble(TrialRemarks trial) {
    List<ReadingRemark> remarks = new ArrayList<>();
    for (FileReading reading : trial.readings()) {
      reading
          .doubts()
          .forEach(
              doubt ->
                  remarks.add(
                      new ReadingRemark(
                          ReadingRemark.Kind.DOUBT,
                          system,
                          reading.recording().nature().name(),
                          doubt,
                          Optional.empty())));
    }
    String file = trial.readings().get(1).recording().nature().name();
    trial.misfits().stream()
        .filter(this::matters)
        .forEach(
            misfit ->
                remarks.add(
                    new ReadingRemark(
                        ReadingRemark.Kind.MISFIT,
                        system,
                        file,
                        misfit.message(),
                        Optional.empty())));
    trial
        .fit()
        .ifPresent(
            fit ->
                remarks.add(
                    new ReadingRemark(
                        ReadingRemark.Kind.FITTED,
                        system,
                        file,
                        Message.of(fit.description()),
                        Optional.of(
                            new ReadingRemark.Fit(
                                freedoms(fit.asked()),
                                fit.timeOffset(),
                                fit.shift(),
                                fit.turn(),
                                fit.scale())))));
    return remarks;
  }

  private boolean matters(Misfit misfit) {
    AssessedModel model = averaging.context().model();
    for (AssessedNode node : model.nodes()) {
      AssessedVariable variable = node.variable();
      for (int user :
          variable == null || variable.axes().isEmpty()
              ? Set.<Integer>of()
              : node.functions().keySet()) {
        List<String> axes = Objects.requireNonNull(variable).axes();
        Surface function =
            InterestedUsers.of(node, model.views().get(user))
                .orElseThrow()
                .surface(axes.size(), axes);
        double factor = averaging.factor(variable);
        double before = accepted(function, axes.size(), misfit.before() * factor);
        if (before < MATTERS
            || accepted(function, axes.size(), misfit.after() * factor) - before >= MATTERS) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the mean acceptance of a horizontal error of some size, over its directions. */
  private static double accepted(Surface function, int size, double distance) {
    return TightGate.aroundACircle(function, size, distance).average().orElseThrow();
  }

  private static Set<ReadingRemark.Freedom> freedoms(Adjustments asked) {
    return Stream.of(ReadingRemark.Freedom.values())
        .filter(
            freedom ->
                switch (freedom) {
                  case CLOCK -> asked.fitsClock();
                  case FRAME -> asked.alignment() != Adjustments.Fit.NONE;
                  case SCALE -> asked.alignment() == Adjustments.Fit.SIMILARITY;
                })
        .collect(Collectors.toUnmodifiableSet());
  }
}
