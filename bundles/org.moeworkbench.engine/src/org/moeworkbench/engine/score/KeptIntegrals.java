package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.evidence.SampleCache;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.StatedValue;

/**
 * The scores of stated figures from earlier evaluations. Each lies beside all that it was made
 * from, and serves only while that is equal, so nobody has to say what was edited. Only the latest
 * for each of the model's figures and requirements is kept. Threads may share it.
 */
public final class KeptIntegrals {

  /** Keeps nothing. */
  static final KeptIntegrals NONE = new KeptIntegrals(null, Map.of());

  private static final int EVERY_VIEW = -1;

  /**
   * A figure of a system, to be scored against a requirement.
   *
   * @param reference null if it has no reference error
   */
  record Subject(
      AssessedScenario scenario,
      int system,
      AssessedNode requirement,
      StatedValue figure,
      @Nullable ReferencePlan reference) {}

  /** Prepares to score in a context, and then scores in a view. */
  @FunctionalInterface
  interface Scoring extends Function<ScoringContext, IntFunction<StatedScore>> {}

  /** Elements go by their ids. A joint goal's powers have a place for each view. */
  private record Place(String scenario, String system, String requirement, int view) {}

  private record Basis(
      RequirementTerms.Demands demands,
      List<Object> figure,
      List<Object> reference,
      double power) {}

  private record Entry(
      Basis basis, List<RequirementTerms.Mix> mixes, List<StatedScore> scores, Remarks remarks) {}

  private record Store(Map<Place, Entry> entries) {}

  private final @Nullable Store store;
  private final Map<Integer, RequirementTerms> termsByNode;

  private KeptIntegrals(@Nullable Store store, Map<Integer, RequirementTerms> termsByNode) {
    this.store = store;
    this.termsByNode = termsByNode;
  }

  /** Opens those that some options keep, for a model, and forgets what it no longer has. */
  static KeptIntegrals of(Options options, AssessedModel model) {
    return SampleCache.of(options)
        .map(cache -> cache.beside(Store.class, () -> new Store(new ConcurrentHashMap<>())))
        .map(
            store -> {
              retain(store, model);
              return new KeptIntegrals(store, RequirementTerms.ofEach(model));
            })
        .orElse(NONE);
  }

  private static void retain(Store store, AssessedModel model) {
    Set<String> scenarios = ids(model.scenarios());
    Set<String> systems = ids(model.systems());
    Set<String> nodes = ids(model.nodes());
    store
        .entries
        .keySet()
        .removeIf(
            place ->
                !scenarios.contains(place.scenario)
                    || !systems.contains(place.system)
                    || !nodes.contains(place.requirement)
                    || place.view >= model.views().size());
  }

  private static Set<String> ids(List<? extends AssessedElement> elements) {
    return elements.stream().map(AssessedElement::id).collect(Collectors.toSet());
  }

  /** Returns a figure's score in each view. */
  List<StatedScore> byView(ScoringContext context, Subject subject, Scoring scoring) {
    Store own = store;
    if (own == null) {
      return IntStream.range(0, context.model().views().size())
          .mapToObj(scoring.apply(context))
          .toList();
    }
    RequirementTerms terms = termsByNode.get(subject.requirement.index());
    return scores(
        own, context, subject, EVERY_VIEW, basis(terms, subject, 1), terms.mixes(), scoring);
  }

  /** Returns the mean of a power of one view's function, as the joint rule needs it. */
  Integral ofPower(
      ScoringContext context,
      Subject subject,
      int view,
      double power,
      Function<ScoringContext, Integral> scoring) {
    Store own = store;
    if (own == null) {
      return scoring.apply(context);
    }
    RequirementTerms terms = termsByNode.get(subject.requirement.index());
    return scores(
            own,
            context,
            subject,
            view,
            basis(terms, subject, power),
            List.of(terms.mixes().get(view)),
            apart -> only -> new StatedScore(scoring.apply(apart), null))
        .get(0)
        .moe();
  }

  private static Basis basis(RequirementTerms terms, Subject subject, double power) {
    ReferencePlan reference = subject.reference;
    return new Basis(
        terms.demands(),
        subject.figure.recipe(),
        reference == null ? List.of() : List.of(reference.text(), reference.correction()),
        power);
  }

  private static List<StatedScore> scores(
      Store store,
      ScoringContext context,
      Subject subject,
      int view,
      Basis basis,
      List<RequirementTerms.Mix> mixes,
      Scoring scoring) {
    AssessedNode requirement = subject.requirement;
    Place place =
        new Place(
            subject.scenario.id(),
            context.model().systems().get(subject.system).id(),
            requirement.id(),
            view);
    Entry earlier = store.entries.get(place);
    boolean hasSameBasis = earlier != null && earlier.basis.equals(basis);
    if (hasSameBasis && earlier.mixes.equals(mixes)) {
      earlier.remarks.addTo(context, requirement);
      return earlier.scores;
    }
    // Remarks are not known by view, so with any of them no view can be left out.
    boolean servesInPart = hasSameBasis && earlier.remarks.isEmpty();
    ScoringContext apart = context.apart();
    List<StatedScore> scores = new ArrayList<>(mixes.size());
    try {
      IntFunction<StatedScore> scorer = scoring.apply(apart);
      for (RequirementTerms.Mix mix : mixes) {
        int known = servesInPart ? earlier.mixes.indexOf(mix) : -1;
        scores.add(known < 0 ? scorer.apply(scores.size()) : earlier.scores.get(known));
      }
    } finally {
      apart.problems().list().forEach(context.problems()::add);
      context.notes().addAll(apart.notes());
    }
    store.entries.put(place, new Entry(basis, mixes, scores, Remarks.in(apart, requirement)));
    return scores;
  }
}
