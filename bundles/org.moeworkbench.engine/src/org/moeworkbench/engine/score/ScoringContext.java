package org.moeworkbench.engine.score;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.overlap.ShiftedMean;
import org.moeworkbench.math.overlap.TransformedMean;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.check.diagnosis.Problems;

/**
 * What the scoring of one evaluation shares.
 *
 * @param hierarchies by view
 * @param notes how the numbers were got; threads may add to it
 * @param kept the scores that earlier evaluations left
 */
public record ScoringContext(
    Plan plan,
    List<ViewHierarchy> hierarchies,
    Problems problems,
    Set<String> notes,
    KeptScores kept) {

  private static final double PROMISED_THROUGH_FORMULAS = 1e-3;

  /** Starts an evaluation that keeps nothing. */
  public ScoringContext(Plan plan, Problems problems) {
    this(plan, problems, KeptScores.NONE);
  }

  /** Starts one that takes from and adds to what some options keep. */
  public ScoringContext(Plan plan, Problems problems, Options options) {
    this(plan, problems, KeptScores.of(options, plan));
  }

  private ScoringContext(Plan plan, Problems problems, KeptScores kept) {
    this(
        plan,
        plan.model().views().stream().map(view -> new ViewHierarchy(plan.model(), view)).toList(),
        problems,
        new ConcurrentSkipListSet<>(),
        kept);
  }

  /** Returns the same with problems and notes of its own, for one thread. */
  ScoringContext apart() {
    return new ScoringContext(plan, hierarchies, new Problems(), new TreeSet<>(), kept);
  }

  /** Returns the same for figures that hold in one run only, whose scores are not kept. */
  ScoringContext keepingNothing() {
    return new ScoringContext(plan, hierarchies, problems, notes, KeptScores.NONE);
  }

  /** Returns the model. */
  public AssessedModel model() {
    return plan.model();
  }

  /** Returns the object at which an element's problems are shown. */
  public EObject placeOf(AssessedElement element) {
    return plan.places().of(element);
  }

  /** Warns if some of the reported classes are unknown to a function, and refuses if all are. */
  void checkClasses(AssessedNode requirement, Collection<String> reported) {
    for (int user : requirement.functions().keySet()) {
      AssessedNode.Demand demand = requirement.functions().get(user);
      Set<String> known = ((ClassFunction) demand.function()).names();
      List<String> unknown =
          reported.stream()
              .filter(name -> known.stream().noneMatch(name::equalsIgnoreCase))
              .toList();
      if (!known.isEmpty() && !unknown.isEmpty()) {
        problems.warn(
            plan.places().ofFunction(requirement, user),
            "function",
            "it does not list the reported class "
                + Names.list(unknown)
                + ", and so does not accept it; list it, with 0 if that is meant");
        InputException.require(
            unknown.size() < reported.size(),
            "the user function's classes ("
                + Names.list(known)
                + ") and the reported ones ("
                + Names.list(reported)
                + ") have none in common; spell them alike");
      }
    }
  }

  /** Warns of a ramp, table or limit that accepts every error of one sign. */
  void checkSigned(AssessedNode requirement) {
    for (int user : requirement.functions().keySet()) {
      AssessedNode.Demand demand = requirement.functions().get(user);
      if (demand.acceptsEveryNegative()) {
        problems.warn(
            plan.places().ofFunction(requirement, user),
            "function",
            "the values are signed, and this accepts every negative one, however large; for the"
                + " size of an error write abs("
                + Names.cut(demand.text(), 80)
                + ")");
      }
    }
  }

  /** Says how exact an integral is, where that is short of the usual. */
  void checkError(AssessedNode node, ShiftedMean mean) {
    if (mean instanceof TransformedMean) {
      if (mean.error() > PROMISED_THROUGH_FORMULAS) {
        problems.warn(
            placeOf(node),
            "",
            "its distributions pass through a formula with an error of up to "
                + Numbers.rounded(mean.error(), 2)
                + " in the MOE");
      }
    } else if (mean.error() > 1e-6) {
      problems.warn(
          placeOf(node),
          "",
          "its integral is numerical (quasi-Monte-Carlo above three dimensions), with an error of"
              + " up to about "
              + Numbers.rounded(Math.pow(10, Math.ceil(Math.log10(mean.error()))), 1));
    }
  }
}
