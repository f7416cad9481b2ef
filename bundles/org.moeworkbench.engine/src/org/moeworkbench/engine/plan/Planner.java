package org.moeworkbench.engine.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.elements.Derivation;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.evidence.EvidenceProvider;
import org.moeworkbench.engine.evidence.EvidenceRequest;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.formula.SystemFormulas;
import org.moeworkbench.io.service.Services;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.ReferencedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.View;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.NotationCache;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.model.meta.Variables;

/** Makes the plan of a model. */
public final class Planner {
  private final Assessment assessment;
  private final Problems problems;
  private final NotationCache notation = new NotationCache();
  private final Map<Variable, AssessedVariable> variables = new LinkedHashMap<>();
  private final Map<User, Integer> users = new HashMap<>();
  private final List<AssessedNode> nodes = new ArrayList<>();

  private Planner(Assessment assessment, Problems problems) {
    this.assessment = assessment;
    this.problems = problems;
  }

  /**
   * Validates a model and returns its plan; throws if it has errors. Warnings go to the problems.
   */
  public static Plan plan(Assessment assessment, Options options, Problems problems) {
    Planner planner = new Planner(assessment, problems);
    Validator.diagnose(assessment, planner.notation).forEach(problems::add);
    problems.requireNoError();
    Plan plan = planner.plan(options);
    problems.requireNoError();
    return plan;
  }

  private Plan plan(Options options) {
    FormulaGraph graph = new FormulaGraph(assessment);
    Map<Variable, Integer> indices = new HashMap<>();
    assessment.getVariables().forEach(variable -> indices.put(variable, indices.size()));
    for (Variable variable : assessment.getVariables()) {
      variables.put(
          variable, variable(variable, variables.size(), derivation(variable, graph, indices)));
    }
    assessment.getUsers().forEach(user -> users.put(user, users.size()));
    addNode(assessment.getRoot(), -1, 0);
    List<View> views = ModelQueries.views(assessment);
    int leading =
        assessment.getView() != null
            ? views.indexOf(assessment.getView())
            : assessment.getGroups().isEmpty() ? 0 : users.size();
    Optional<Path> file = DataPaths.file(assessment);
    String name =
        assessment.getName() != null
            ? assessment.getName()
            : file.map(path -> path.getFileName().toString()).orElse("Assessment");
    List<AssessedView> assessedViews = numbered(views, this::view);
    AssessedModel model =
        new AssessedModel(
            name,
            Objects.requireNonNullElse(assessment.getText(), ""),
            numbered(
                assessment.getSystems(),
                (index, system) -> new AssessedSystem(index, ElementName.of(system))),
            assessment.getSystems().stream().map(SystemParameters::asWritten).toList(),
            assessedViews,
            assessedViews.get(leading),
            List.copyOf(nodes),
            List.copyOf(variables.values()),
            numbered(
                assessment.getScenarios(),
                (index, scenario) ->
                    new AssessedScenario(index, ElementName.of(scenario), scenario.getWeight())));
    ProblemPlaces places = new ProblemPlaces(assessment);
    List<ScenarioPlan> scenarios = new ArrayList<>();

    StatedValues reader =
        new StatedValues(variables, Variables.byId(assessment), notation, problems);
    List<SystemFormulas> formulas =
        assessment.getSystems().stream()
            .map(system -> new SystemFormulas(graph, variables, system))
            .toList();
    SoundRecipes sound = new SoundRecipes(options);
    for (AssessedScenario assessed : model.scenarios()) {
      Scenario scenario = assessment.getScenarios().get(assessed.index());
      List<Map<Integer, StatedValue>> stated =
          assessment.getSystems().stream()
              .map(system -> reader.of(ModelQueries.statements(system, List.of(scenario))))
              .toList();
      ScenarioFormulas own =
          new ScenarioFormulas(model, assessed, formulas, places, stated, sound, problems);
      problems.check(
          scenario, "", () -> scenarios.add(scenario(model, assessed, places, own, options)));
    }
    sound.keep();
    return new Plan(
        model, List.copyOf(scenarios), file.filter(Files::isRegularFile).map(DataFile::of), places);
  }

  private ScenarioPlan scenario(
      AssessedModel model,
      AssessedScenario assessed,
      ProblemPlaces places,
      ScenarioFormulas formulas,
      Options options) {
    Scenario scenario = assessment.getScenarios().get(assessed.index());
    Map<Integer, ReferencePlan> references = references(scenario);
    if (!(scenario instanceof SampledScenario sampled)) {
      formulas.warnOfLackingInputs((system, root) -> false, problems);
      return new ScenarioPlan(
          assessed, formulas.stated(), references, null, Missing.SKIP, 0, formulas);
    }
    long seed = options.seed().orElse(sampled.getSeed());
    EvidenceSource source =
        provider(sampled)
            .plan(
                sampled,
                new EvidenceRequest(
                    assessment,
                    new MeasurandPlanner(model, places, references, problems)::among,
                    formulas::unstated,
                    model.judged().stream()
                        .anyMatch(variable -> variable.isPerSample() || variable.isPerRun()),
                    options,
                    seed,
                    problems));
    formulas.bindMeasured(problems);
    formulas.warnOfLackingInputs(
        (system, root) ->
            root.measure() != Measure.NONE || source.outputs(system.index()).contains(root),
        problems);
    return new ScenarioPlan(
        assessed, formulas.stated(), references, source, sampled.getMissing(), seed, formulas);
  }

  private static Derivation derivation(
      Variable variable, FormulaGraph graph, Map<Variable, Integer> indices) {
    if (variable.getFormula() == null) {
      return Derivation.NONE;
    }
    List<Variable> inputs =
        graph.withAllInputs(variable).stream().filter(input -> input != variable).toList();
    Derivation.Basis basis =
        inputs.stream()
            .filter(input -> input.getMeasure() != Measure.NONE)
            .findAny()
            .map(
                input ->
                    Variables.isPerSample(input)
                        ? Derivation.Basis.PER_SAMPLE
                        : Derivation.Basis.PER_RUN)
            .orElse(Derivation.Basis.UNMEASURED);
    return new Derivation(variable.getFormula(), inputs.stream().map(indices::get).toList(), basis);
  }

  private static EvidenceProvider provider(SampledScenario scenario) {
    return Services.all(EvidenceProvider.class).stream()
        .filter(provider -> provider.providesFor(scenario))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "nothing that is installed provides the evidence of a "
                        + Metamodel.noun(scenario.eClass())
                        + " scenario; install the whole of the feature MOE Workbench Engine"));
  }

  private static <T, R> List<R> numbered(List<T> elements, BiFunction<Integer, T, R> read) {
    return IntStream.range(0, elements.size())
        .mapToObj(index -> read.apply(index, elements.get(index)))
        .toList();
  }

  /** Returns a variable's plan. */
  public static AssessedVariable variable(Variable variable, int index, Derivation derivation) {
    return new AssessedVariable(
        index,
        ElementName.of(variable),
        Variables.kind(variable),
        Variables.unit(variable),
        variable.getMeasure(),
        Objects.requireNonNullElse(variable.getColumn(), ""),
        Variables.isAlongTrack(variable),
        derivation);
  }

  private AssessedView view(int index, View view) {
    if (view instanceof UserGroup group) {
      return new AssessedView(
          index,
          ElementName.of(view),
          true,
          group.getMembers().stream()
              .map(
                  member ->
                      new AssessedView.Member(users.get(member.getUser()), member.getWeight()))
              .toList(),
          UserCombination.order(group.getOrder()));
    }
    return new AssessedView(
        index, ElementName.of(view), false, List.of(new AssessedView.Member(index, 1)), 1);
  }

  private void addNode(Node node, int parent, int depth) {
    int index = nodes.size();
    double threshold = node.getThreshold() == null ? Double.NaN : node.getThreshold();
    SortedMap<Integer, AssessedNode.Demand> functions = new TreeMap<>();
    if (node instanceof Goal goal) {
      List<Integer> children = new ArrayList<>();
      nodes.add(
          new AssessedNode(
              index,
              ElementName.of(node),
              parent,
              depth,
              node.getWeight(),
              threshold,
              true,
              goal.getRule(),
              goal.getPer(),
              Collections.unmodifiableList(children),
              null,
              false,
              functions));
      for (Node child : goal.getChildren()) {
        children.add(nodes.size());
        addNode(child, index, depth + 1);
      }
    } else if (node instanceof Requirement requirement) {
      Variable variable = requirement.getVariable();
      for (Acceptance acceptance :
          variable == null ? List.<Acceptance>of() : requirement.getAcceptances()) {
        String text = acceptance.getFunction();
        functions.put(
            users.get(acceptance.getUser()),
            new AssessedNode.Demand(
                notation.function(text, Objects.requireNonNull(variable)), text));
      }
      nodes.add(
          new AssessedNode(
              index,
              ElementName.of(node),
              parent,
              depth,
              node.getWeight(),
              threshold,
              false,
              Rule.GEOMETRIC,
              Level.SAMPLE,
              List.of(),
              variables.get(variable),
              requirement.isCoverage(),
              Collections.unmodifiableSortedMap(functions)));
    }
  }

  private Map<Integer, ReferencePlan> references(Scenario scenario) {
    Map<Integer, ReferencePlan> references = new TreeMap<>();
    if (scenario instanceof ReferencedScenario referenced) {
      for (ReferenceError error : referenced.getReferenceErrors()) {
        Optional<List<String>> columns = Variables.errorColumns(error.getLaw());
        NumericObservation distribution =
            columns.isPresent()
                ? null
                : (NumericObservation) Variables.observation(error.getLaw(), error.getVariable());
        references.put(
            variables.get(error.getVariable()).index(),
            new ReferencePlan(
                distribution,
                columns.orElse(List.of()),
                error.getCorrection(),
                error.getLaw(),
                error));
      }
    }
    return references;
  }
}
