package org.moeworkbench.math.notation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassBelief;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.FuzzyNumber;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.Probabilities;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/** Gives the notation of figures that are not known its meaning. */
final class EpistemicNotation {
  /** How each is written, by its name. */
  static final Map<String, String> FORMS =
      Map.of(
          "interval", "interval(low, high)",
          "belief", "belief([0, 1]: 0.6, [0.5, 3]: 0.4)",
          "fuzzy", "fuzzy(low, likely, high)",
          "unknown", "unknown(normal(mean, sd))");

  private final Term.Call call;
  private final Function<String, Unit> unitOfAxis;

  EpistemicNotation(Term.Call call, Function<String, Unit> unitOfAxis) {
    this.call = call;
    this.unitOfAxis = unitOfAxis;
  }

  EpistemicObservation read() {
    InputException.require(
        call.arguments().stream()
            .noneMatch(
                argument ->
                    argument instanceof Term.Named named && named.name().equalsIgnoreCase("axes")),
        call.name()
            + " is not defined for a joint distribution, so it takes no axes; state each variable"
            + " by itself");
    return switch (Names.fold(call.name())) {
      case "interval" -> interval(arguments(List.of("low", "high")));
      case "fuzzy" -> fuzzy();
      case "belief" -> belief(arguments(List.of(), "truth"));
      default -> unknown(arguments(List.of("distribution")));
    };
  }

  private CallArguments arguments(List<String> positional, String... byName) {
    return new CallArguments(call, FORMS.get(Names.fold(call.name())), positional, List.of(byName));
  }

  private double number(Term term) {
    InputException.require(
        !(term instanceof Term.Items),
        call.name() + " bounds one number and not a vector; for a vector, bound its length");
    return TermValues.number(term, unitOfAxis.apply(""));
  }

  private NumericBelief interval(CallArguments given) {
    return NumericBelief.interval(number(given.get("low")), number(given.get("high")));
  }

  private FuzzyNumber fuzzy() {
    boolean isTrapezium = call.arguments().size() >= 4;
    CallArguments given =
        arguments(
            isTrapezium ? List.of("low", "from", "to", "high") : List.of("low", "likely", "high"));
    return new FuzzyNumber(
        number(given.get("low")),
        number(given.get(isTrapezium ? "from" : "likely")),
        number(given.get(isTrapezium ? "to" : "likely")),
        number(given.get("high")));
  }

  private EpistemicObservation belief(CallArguments given) {
    List<Term.Pair> pairs = given.pairs();
    double[] masses =
        pairs.stream().mapToDouble(pair -> TermValues.number(pair.value(), Unit.NONE)).toArray();
    Probabilities.normalise(masses);
    List<List<Term>> sets =
        pairs.stream()
            .map(
                pair ->
                    pair.key() instanceof Term.Items
                        ? TermValues.items(pair.key())
                        : List.of(pair.key()))
            .toList();
    if (sets.stream().flatMap(List::stream).anyMatch(Term.Word.class::isInstance)) {
      return new ClassBelief(
          sets.stream().map(EpistemicNotation::classes).toList(),
          masses,
          given.has("truth") ? TermValues.word(given.get("truth")) : null);
    }
    if (given.has("truth") || sets.stream().anyMatch(set -> set.size() > 2)) {
      throw given.fault(
          "takes intervals with two ends, or classes; put a class whose name starts with a digit in"
              + " double quotes");
    }
    return new NumericBelief(
        sets.stream().mapToDouble(set -> number(set.get(0))).toArray(),
        sets.stream().mapToDouble(set -> number(set.get(set.size() - 1))).toArray(),
        masses);
  }

  private static List<String> classes(List<Term> set) {
    InputException.require(
        set.stream().allMatch(Term.Word.class::isInstance),
        "belief mixes classes and numbers; put a class whose name starts with a digit in double"
            + " quotes");
    List<String> names = set.stream().map(TermValues::word).toList();
    InputException.require(
        names.stream().map(Names::fold).distinct().count() == names.size(),
        "a class is named twice in the set " + Names.list(names));
    return names;
  }

  private UnknownValue unknown(CallArguments given) {
    Observation believed = ObservationNotation.read(given.get("distribution"), unitOfAxis);
    InputException.require(
        !(believed instanceof EpistemicObservation),
        "unknown(..) takes a distribution, and what it is given says already that the value is not"
            + " known; leave unknown out");
    return new UnknownValue(believed);
  }
}
