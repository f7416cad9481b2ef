package org.moeworkbench.model.edit.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.TermParameters;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;

/**
 * A user function as two cells. A ramp that these would write fills both, as do yes and no; any
 * other function stands whole in the first.
 *
 * @param best what is fully acceptable
 * @param worst what is useless
 * @param ofSize whether a ramp or an upper limit judges the value's size, whatever its sign
 */
public record AcceptedRange(String best, String worst, boolean ofSize) {
  /** How far short of a hard limit its softened form becomes useless, as a share of the limit. */
  private static final double SOFTENING = 0.2;

  /** Returns a user's function for a requirement. */
  public static AcceptedRange of(Requirement requirement, User user) {
    String function =
        ModelQueries.acceptance(requirement, user).map(Acceptance::getFunction).orElse("");
    Optional<Boolean> wanted = YesOrNo.read(function, YesOrNo::function);
    if (wanted.isPresent()) {
      return new AcceptedRange(YesOrNo.word(wanted.get()), YesOrNo.word(!wanted.get()), false);
    }
    Optional<Term> whole = parsed(function);
    Optional<Term> inner = whole.flatMap(AcceptedRange::insideAbs);
    Variable variable = requirement.getVariable();
    boolean isSigned = variable != null && Variables.isSignedError(variable);
    boolean ofSize = isSigned || inner.isPresent();
    // As two ends, a ramp that heeds the sign would look like one that does not.
    return inner
        .or(() -> whole.filter(term -> !isSigned || !suitsSizes(term)))
        .flatMap(AcceptedRange::rampEnds)
        .map(ends -> new AcceptedRange(ends.get(0).toString(), ends.get(1).toString(), ofSize))
        .orElse(new AcceptedRange(function, "", ofSize));
  }

  /** Returns a ramp's best and worst. */
  private static Optional<List<Term.Quantity>> rampEnds(Term term) {
    Map<String, Term.Quantity> ends = TermParameters.of(term);
    return term instanceof Term.Call call
            && call.name().equalsIgnoreCase("ramp")
            && ends.keySet().equals(Set.of("best", "worst"))
        ? Optional.of(List.of(ends.get("best"), ends.get("worst")))
        : Optional.empty();
  }

  /** A negative end shows that the sign is meant to count. */
  private static boolean suitsSizes(Term term) {
    return term instanceof Term.Limit limit
        ? !limit.isLeast() && limit.value() instanceof Term.Quantity most && most.value() >= 0
        : rampEnds(term)
            .filter(ends -> ends.stream().allMatch(end -> end.value() >= 0))
            .isPresent();
  }

  /** Returns the function of the size, for a ramp or an upper limit that seems written for one. */
  static Optional<String> ofTheSize(String function) {
    return parsed(function).filter(AcceptedRange::suitsSizes).map(term -> "abs(" + function + ")");
  }

  /**
   * Returns the function that was probably meant, if the one that it holds heeds an error's sign.
   */
  public Optional<String> withoutSign() {
    return ofSize ? ofTheSize(best) : Optional.empty();
  }

  private static Optional<Term> parsed(String text) {
    try {
      return Optional.of(Term.parse(text));
    } catch (InputException e) {
      // The validation says what is wrong with it.
      return Optional.empty();
    }
  }

  private static Optional<Term> insideAbs(Term term) {
    return term instanceof Term.Call call
            && call.name().equalsIgnoreCase("abs")
            && call.arguments().size() == 1
        ? Optional.of(call.arguments().get(0))
        : Optional.empty();
  }

  /** Returns it with a new first cell. A whole function there leaves nothing for the second. */
  public AcceptedRange withBest(String text) {
    return new AcceptedRange(
        text.strip(),
        text.isBlank() || Term.parse(text) instanceof Term.Quantity && answer(worst).isEmpty()
            ? worst
            : "",
        ofSize);
  }

  /** Returns it with a new second cell. */
  public AcceptedRange withWorst(String text) {
    return new AcceptedRange(best, text.strip(), ofSize);
  }

  /**
   * Returns the notation, which is empty for no function; nothing while a ramp lacks an end.
   *
   * @throws InputException if the cells make no function
   */
  public Optional<String> function() {
    if (answer(best).isPresent() || answer(worst).isPresent()) {
      return functionOfAnswers();
    }
    Optional<Term> first = best.isEmpty() ? Optional.empty() : Optional.of(Term.parse(best));
    if (worst.isEmpty()) {
      return first.orElse(null) instanceof Term.Quantity
          ? Optional.empty()
          : Optional.of(
              first.orElse(null) instanceof Term.Limit ? withoutSign().orElse(best) : best);
    }
    Term second = Term.parse(worst);
    InputException.require(
        end(second) instanceof Term.Quantity,
        "write the value that is useless; a whole function goes in the cell to the left");
    return first.map(term -> ramp(insideAbs(term).orElse(term), second));
  }

  private static Optional<Boolean> answer(String cell) {
    return YesOrNo.read(cell, YesOrNo::word);
  }

  private Optional<String> functionOfAnswers() {
    InputException.require(
        best.isEmpty()
            || answer(best)
                .filter(wanted -> worst.isEmpty() || worst.equals(YesOrNo.word(!wanted)))
                .isPresent(),
        "type yes or no under 'Fully acceptable at', and the other is useless");
    return answer(best).map(YesOrNo::function);
  }

  private String ramp(Term first, Term second) {
    InputException.require(
        end(first) instanceof Term.Quantity,
        Names.quote(best)
            + " has no such end; to make it a ramp, first replace it by the value that is fully"
            + " acceptable");
    Unit unit =
        first
            .units()
            .findFirst()
            .or(() -> second.units().findFirst())
            .map(Units::parse)
            .orElse(Unit.NONE);
    double rise =
        TermValues.quantity(end(first).toString(), unit)
            - TermValues.quantity(end(second).toString(), unit);
    InputException.require(
        rise != 0,
        "the same value cannot be both fully acceptable and useless; for a hard limit write >= or"
            + " <= before it, in the cell to the left");
    InputException.require(
        !(first instanceof Term.Limit limit && limit.isLeast() != rise > 0)
            && !(second instanceof Term.Limit bound && bound.isLeast() == rise > 0),
        "that lies on the wrong side of " + best);
    String ramp = "ramp(best=" + end(first) + ", worst=" + end(second) + ")";
    return ofSize ? ofTheSize(ramp).orElse(ramp) : ramp;
  }

  private static Term end(Term term) {
    return term instanceof Term.Limit limit ? limit.value() : term;
  }

  /** Returns the hard limit that it is, if it is one. */
  public Optional<Term.Limit> hardLimit() {
    return parsed(best)
        .map(term -> insideAbs(term).orElse(term))
        .filter(Term.Limit.class::isInstance)
        .map(Term.Limit.class::cast);
  }

  /** Returns a value at which a gradual form of its hard limit could become useless. */
  public Optional<String> softEnd() {
    return hardLimit()
        .map(
            limit -> {
              Term.Quantity at = (Term.Quantity) limit.value();
              double room = at.value() == 0 ? 1 : SOFTENING * Math.abs(at.value());
              return new Term.Quantity(
                      Numbers.parse(
                          Numbers.rounded(at.value() + (limit.isLeast() ? -room : room), 3)),
                      at.unit())
                  .toString();
            });
  }
}
