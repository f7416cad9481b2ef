package org.moeworkbench.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The outcome of an evaluation. Elements are named by their ids; a goal may also be a requirement,
 * and a scenario of null stands for the weighted mean over scenarios. An unknown id is an {@link
 * InputException}.
 *
 * @noimplement Later releases may add methods.
 */
public interface Results {
  /**
   * One MOE. Its 95% limits are absent for stated evidence.
   *
   * @noimplement Later releases may add methods.
   */
  interface Moe {
    /** Returns the MOE, unless there is no evidence or the view does not care. */
    OptionalDouble value();

    /** Returns the low end of the 95% limits, which allow for sampling noise. */
    OptionalDouble low();

    /** Returns their high end. */
    OptionalDouble high();

    /**
     * Returns the least MOE that figures known only within bounds allow; without those, the MOE.
     */
    OptionalDouble lower();

    /** Returns the greatest. */
    OptionalDouble upper();
  }

  /**
   * Two systems compared.
   *
   * @noimplement Later releases may add methods.
   */
  interface Difference {
    /** Returns the first system's MOE less the second's, if both have one. */
    OptionalDouble value();

    /** Returns half the width of the 95% interval; absent for stated evidence. */
    OptionalDouble margin();

    /** Returns the p value, Holm-adjusted over all pairs of systems; absent for stated evidence. */
    OptionalDouble p();

    /**
     * Returns whether the difference stands: p is under 0.05, or stated figures differ, by more
     * than their bounds leave open.
     */
    boolean isSignificant();
  }

  /**
   * Which system is best in one view, and how surely.
   *
   * @noimplement Later releases may add methods.
   */
  interface Verdict {
    /** Returns the view's id. */
    String view();

    /**
     * Returns the system with the highest MOE among those that meet every threshold, or among all
     * if none does; nothing if no system has an MOE.
     */
    Optional<String> best();

    /**
     * Returns whether its lead over each rival is significant, and no doubt about the evidence
     * could overturn it. A later release may find further grounds for doubt.
     */
    boolean isSure();

    /** Returns the answer in a sentence or two, with the elements' names. */
    String summary();

    /** Returns what qualifies the answer, worst first, each with what would settle it. */
    List<String> caveats();
  }

  /** Returns the verdict on the top goal in a view, over all scenarios. */
  Verdict verdict(String view);

  /** Returns the systems' ids, in the model's order. */
  List<String> systems();

  /** Returns the ids of the users and then of the groups. */
  List<String> views();

  /**
   * Returns the ids of goals and requirements, each before its children; the first is the top goal.
   */
  List<String> goals();

  /** Returns the scenarios' ids. */
  List<String> scenarios();

  /** Returns the view on which the decision rests. */
  String leadingView();

  /** Returns an MOE. */
  Moe moe(@Nullable String scenario, String system, String view, String goal);

  /** Compares two different systems. */
  Difference difference(
      @Nullable String scenario, String view, String goal, String first, String second);

  /**
   * Returns the systems that have an MOE for the top goal, highest first. The {@link #verdict} also
   * heeds thresholds.
   */
  List<String> ranking(String view);

  /** Returns whether every system reaches every threshold in every view. */
  boolean thresholdsMet();

  /** Returns what a reader of these numbers should know. */
  List<String> warnings();
}
