package org.moeworkbench.math.notation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.Distributions;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.Probabilities;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/** Gives the notation of observations its meaning. */
public final class ObservationNotation {
  /** How each observation is written, by its name. */
  public static final Map<String, String> FORMS =
      withEpistemic(
          Map.of(
              "samples", "samples(1, 2, 3)",
              "discrete", "discrete(1: 0.4, 2: 0.6)",
              "classes", "classes(E: 0.6, N: 0.25, F: 0.15)",
              "normal", "normal(mean, sd)",
              "uniform", "uniform(low, high)",
              "triangular", "triangular(low, mode, high)",
              "rayleigh", "rayleigh(s)",
              "lognormal", "lognormal(median=m, sigma=g)"));

  private final Term.Call call;
  private final Function<String, Unit> unitOfAxis;

  private ObservationNotation(Term.Call call, Function<String, Unit> unitOfAxis) {
    this.call = call;
    this.unitOfAxis = unitOfAxis;
  }

  private static Map<String, String> withEpistemic(Map<String, String> distributions) {
    Map<String, String> forms = new TreeMap<>(distributions);
    forms.putAll(EpistemicNotation.FORMS);
    return Collections.unmodifiableMap(forms);
  }

  /** Reads an observation of a variable with the given unit. */
  public static Observation read(String text, Unit unit) {
    return readByAxis(text, axis -> unit);
  }

  /** Reads an observation whose axes have units of their own. An axis with no name is "". */
  public static Observation readByAxis(String text, Function<String, Unit> unitOfAxis) {
    return read(Term.parse(text), unitOfAxis);
  }

  static Observation read(Term term, Function<String, Unit> unitOfAxis) {
    if (term instanceof Term.Call call) {
      return EpistemicNotation.FORMS.containsKey(Names.fold(call.name()))
          ? new EpistemicNotation(call, unitOfAxis).read()
          : new ObservationNotation(call, unitOfAxis).read();
    }
    if (term instanceof Term.Limit) {
      throw new InputException(
          Names.quote(term.toString())
              + " says what a user accepts, and not what a system has; write a number, a"
              + " distribution such as uniform(8, 10), or bounds such as interval(8, 10)");
    }
    if (term instanceof Term.Word word) {
      InputException.require(
          !word.text().matches("(?i)unknown|tb[cd]"),
          Names.quote(word.text())
              + " needs bounds; write interval(low, high), or unknown(..) round a distribution; for"
              + " a class of that name write classes("
              + word
              + ": 1)");
      throw new InputException(
          Names.quote(word.text())
              + " is not an observation; write a number, a distribution such as normal(0, 1), or"
              + " classes("
              + Names.cut(term.toString(), 40)
              + ": 1)");
    }
    return new NumericObservation(
        DiscreteDistribution.of(new TermValues(List.of(), unitOfAxis).vector(term)), List.of());
  }

  private Observation read() {
    return switch (Names.fold(call.name())) {
      case "samples" -> distribution(List.of(), this::samples);
      case "discrete" -> distribution(List.of(), this::discrete);
      case "normal" -> distribution(List.of("mean", "sd"), this::normal, "cov");
      case "uniform" ->
          distribution(
              List.of("low", "high"),
              (given, values) ->
                  Distributions.uniform(
                      values.vector(given.get("low")), values.vector(given.get("high"))));
      case "triangular" ->
          distribution(
              List.of("low", "mode", "high"),
              (given, values) ->
                  Distributions.triangular(
                      values.scalar(given.get("low")),
                      values.scalar(given.get("mode")),
                      values.scalar(given.get("high"))));
      case "rayleigh" ->
          distribution(
              List.of("s"),
              (given, values) -> Distributions.rayleigh(values.scalar(given.get("s"))));
      case "lognormal" -> distribution(List.of(), this::lognormal, "median", "sigma");
      case "classes" -> classes();
      default ->
          throw new InputException(
              "unknown observation "
                  + Names.quote(call.name())
                  + (call.name().equals("gaussian")
                      ? "; a Gaussian distribution is written normal(mean, sd)"
                      : Names.suggest(call.name(), FORMS.keySet())));
    };
  }

  private NumericObservation distribution(
      List<String> positional,
      BiFunction<CallArguments, TermValues, Distribution> reader,
      String... byName) {
    List<String> names = Stream.concat(Stream.of(byName), Stream.of("axes")).toList();
    CallArguments given =
        new CallArguments(call, FORMS.get(Names.fold(call.name())), positional, names);
    return new NumericObservation(
        reader.apply(given, new TermValues(given.axes(), unitOfAxis)), given.axes());
  }

  private Distribution samples(CallArguments given, TermValues values) {
    double[][] points = given.rest().stream().map(values::vector).toArray(double[][]::new);
    double[] chances = new double[points.length];
    Arrays.fill(chances, 1.0 / points.length);
    return new DiscreteDistribution(points, chances);
  }

  private Distribution discrete(CallArguments given, TermValues values) {
    List<Term.Pair> pairs = given.pairs();
    double[] chances =
        pairs.stream().mapToDouble(pair -> TermValues.number(pair.value(), Unit.NONE)).toArray();
    Probabilities.normalise(chances);
    return new DiscreteDistribution(
        pairs.stream().map(pair -> values.vector(pair.key())).toArray(double[][]::new), chances);
  }

  private Distribution normal(CallArguments given, TermValues values) {
    double[] mean = values.vector(given.get("mean"));
    if (given.has("cov")) {
      InputException.require(!given.has("sd"), "normal takes sd or cov, not both");
      return Distributions.normal(mean, values.covariance(given.get("cov")));
    }
    double[] sd = values.vector(given.get("sd"));
    return Distributions.normal(
        mean,
        sd.length == 1 ? DoubleStream.generate(() -> sd[0]).limit(mean.length).toArray() : sd);
  }

  private Distribution lognormal(CallArguments given, TermValues values) {
    if (!call.arguments().stream().allMatch(Term.Named.class::isInstance)) {
      throw given.fault("must name its parameters, since conventions differ");
    }
    return Distributions.lognormal(
        values.scalar(given.get("median")), TermValues.number(given.get("sigma"), Unit.NONE));
  }

  private ClassDistribution classes() {
    CallArguments given =
        new CallArguments(call, FORMS.get("classes"), List.of(), List.of("truth"));
    Map<String, Double> entries = given.byClass(value -> TermValues.number(value, Unit.NONE));
    double[] chances = entries.values().stream().mapToDouble(Double::doubleValue).toArray();
    Probabilities.normalise(chances);
    return new ClassDistribution(
        List.copyOf(entries.keySet()),
        chances,
        given.has("truth") ? TermValues.word(given.get("truth")) : null);
  }
}
