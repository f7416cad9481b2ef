package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.SampleCache;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.engine.score.KeptSampleScores.Recognition;

/**
 * The scores of earlier evaluations: of stated figures, and of samples. Each lies beside all that
 * it was made from, and serves only while that is equal, so nobody has to say what was edited. Only
 * the latest for each of the model's figures and requirements is kept. Threads may share it.
 */
public final class KeptScores {

  /** Keeps nothing. */
  static final KeptScores NONE = new KeptScores(null, Map.of(), Map.of());

  private static final int EVERY_VIEW = -1;
  private static final Entry NO_ENTRY =
      new Entry(List.of(), List.of(), List.of(), ScoringRemarks.NONE);

  /**
   * The scores of samples may take a sixteenth of the memory, at eight bytes for a number. Those
   * against an uncertain reference, which cost far more, have as much again.
   */
  private static final long MOST_NUMBERS = Runtime.getRuntime().maxMemory() / 128;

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

  /**
   * Elements go by their ids. A joint goal's product has a place for each view, at its first
   * factor.
   */
  private record Place(String scenario, String system, String requirement, int view) {}

  /** Asks for a score for each mix. The basis is all else that they depend on. */
  private record Question(
      Place place, AssessedNode remarked, List<Object> basis, List<RequirementTerms.Mix> mixes) {}

  private record Entry(
      List<Object> basis,
      List<RequirementTerms.Mix> mixes,
      List<StatedScore> scores,
      ScoringRemarks remarks) {}

  private record SampledPlace(String scenario, String requirement, Recognition recognition) {}

  private record Store(Map<Place, Entry> entries, Map<SampledPlace, KeptSampleScores> sampled) {}

  private final @Nullable Store store;
  private final Map<Integer, RequirementTerms> termsByNode;

  /** How many requirements of all the scenarios share each room for samples' scores. */
  private final Map<Recognition, Long> sharers;

  private KeptScores(
      @Nullable Store store,
      Map<Integer, RequirementTerms> termsByNode,
      Map<Recognition, Long> sharers) {
    this.sharers = sharers;
    this.store = store;
    this.termsByNode = termsByNode;
  }

  /** Opens those that some options keep, for a model, and forgets what it no longer has. */
  static KeptScores of(Options options, Plan plan) {
    return SampleCache.of(options)
        .map(
            cache ->
                cache.beside(
                    Store.class,
                    () -> new Store(new ConcurrentHashMap<>(), new ConcurrentHashMap<>())))
        .map(
            store -> {
              retain(store, plan.model());
              Set<SampledPlace> sampled = sampledPlaces(plan);
              store.sampled.keySet().retainAll(sampled);
              return new KeptScores(
                  store,
                  RequirementTerms.ofEach(plan.model()),
                  sampled.stream()
                      .collect(
                          Collectors.groupingBy(SampledPlace::recognition, Collectors.counting())));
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

  private static Set<SampledPlace> sampledPlaces(Plan plan) {
    Set<SampledPlace> places = new HashSet<>();
    for (ScenarioPlan scenario : plan.scenarios()) {
      for (AssessedNode node :
          scenario.source() == null ? List.<AssessedNode>of() : plan.model().nodes()) {
        AssessedVariable variable = node.variable();
        if (variable != null && variable.measurand().isPresent()) {
          places.add(sampledPlace(scenario, node, variable));
        }
      }
    }
    return places;
  }

  private static SampledPlace sampledPlace(
      ScenarioPlan scenario, AssessedNode requirement, AssessedVariable variable) {
    return new SampledPlace(
        scenario.scenario().id(),
        requirement.id(),
        scenario.references().containsKey(variable.index())
            ? Recognition.BY_NUMBERS
            : Recognition.BY_IDENTITY);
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
    Question question =
        new Question(
            place(context, subject, EVERY_VIEW),
            subject.requirement,
            basis(subject),
            terms(subject).mixes());
    return answer(own, context, question, scoring);
  }

  /**
   * Returns the mean of a product of powers of one view's functions, as the joint rule needs it.
   *
   * @param factors which draw on one distribution
   * @param remarked the node of which the scoring may warn
   */
  Integral ofProduct(
      ScoringContext context,
      List<Subject> factors,
      double[] powers,
      int view,
      AssessedNode remarked,
      Function<ScoringContext, Integral> scoring) {
    Store own = store;
    if (own == null) {
      return scoring.apply(context);
    }
    Subject first = factors.get(0);
    List<Object> basis = new ArrayList<>();
    for (int i = 0; i < powers.length; i++) {
      Subject factor = factors.get(i);
      basis.add(
          List.of(
              basis(factor),
              terms(factor).mixes().get(view),
              powers[i],
              Objects.requireNonNull(factor.requirement.variable()).id()));
    }
    basis.add(factors.size() > 1 ? first.figure.shared().links() : List.of());
    Question question =
        new Question(
            place(context, first, view), remarked, basis, List.of(terms(first).mixes().get(view)));
    return answer(
            own, context, question, apart -> only -> new StatedScore(scoring.apply(apart), null))
        .get(0)
        .moe();
  }

  /** Returns a scorer that does no batch twice. */
  SampleScorer before(
      SampleScorer scorer,
      AveragingOrder averaging,
      AssessedNode requirement,
      InterestedUsers[] usersByView) {
    Store own = store;
    if (own == null) {
      return scorer;
    }
    AssessedVariable variable = Objects.requireNonNull(requirement.variable());
    ReferencePlan reference = averaging.scenario().references().get(variable.index());
    int[] views =
        IntStream.range(0, usersByView.length).filter(view -> usersByView[view] != null).toArray();
    // The source is here only so that the scores go when their samples do.
    List<Object> basis =
        List.of(
            termsByNode.get(requirement.index()),
            Arrays.stream(views).boxed().toList(),
            variable.axes(),
            averaging.factor(variable),
            basis(reference),
            averaging.source());
    SampledPlace place = sampledPlace(averaging.scenario(), requirement, variable);
    long room = MOST_NUMBERS / sharers.getOrDefault(place.recognition, 1L);
    return own.sampled
        .compute(
            place,
            (same, earlier) ->
                earlier != null && earlier.serve(basis, room)
                    ? earlier
                    : new KeptSampleScores(basis, place.recognition))
        .before(scorer, averaging.measurand(variable), views, room);
  }

  private RequirementTerms terms(Subject subject) {
    return termsByNode.get(subject.requirement.index());
  }

  private List<Object> basis(Subject subject) {
    return List.of(terms(subject).demands(), subject.figure.recipe(), basis(subject.reference));
  }

  private static List<Object> basis(@Nullable ReferencePlan reference) {
    return reference == null ? List.of() : List.of(reference.text(), reference.correction());
  }

  private static Place place(ScoringContext context, Subject subject, int view) {
    return new Place(
        subject.scenario.id(),
        context.model().systems().get(subject.system).id(),
        subject.requirement.id(),
        view);
  }

  private static List<StatedScore> answer(
      Store store, ScoringContext context, Question question, Scoring scoring) {
    Entry earlier = store.entries.get(question.place);
    if (earlier == null || !earlier.basis.equals(question.basis)) {
      earlier = NO_ENTRY;
    }
    if (earlier.mixes.equals(question.mixes)) {
      earlier.remarks.addTo(context, question.remarked);
      return earlier.scores;
    }
    // Remarks are not known by view, so with any of them no view can be left out.
    boolean servesInPart = earlier.remarks.isEmpty();
    ScoringContext apart = context.apart();
    List<StatedScore> scores = new ArrayList<>(question.mixes.size());
    try {
      IntFunction<StatedScore> scorer = scoring.apply(apart);
      for (RequirementTerms.Mix mix : question.mixes) {
        int known = servesInPart ? earlier.mixes.indexOf(mix) : -1;
        scores.add(known < 0 ? scorer.apply(scores.size()) : earlier.scores.get(known));
      }
    } finally {
      apart.problems().list().forEach(context.problems()::add);
      context.notes().addAll(apart.notes());
    }
    store.entries.put(
        question.place,
        new Entry(
            question.basis, question.mixes, scores, ScoringRemarks.in(apart, question.remarked)));
    return scores;
  }
}
