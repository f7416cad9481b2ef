package org.moeworkbench.engine.authoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.recorded.FileSettings;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Correction;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.ReferencedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.TrialFiles;

/**
 * Builds the model that one score stands for: one requirement, one system, and a user for each
 * function.
 */
public final class SingleScoreModel {
  /** The id of the requirement. */
  public static final String REQUIREMENT = "requirement";

  private static final MoeFactory MAKE = MoeFactory.eINSTANCE;

  private final Assessment assessment = MAKE.createAssessment();
  private final Variable variable = identified(MAKE.createVariable(), "variable");
  private final Requirement requirement = identified(MAKE.createRequirement(), REQUIREMENT);
  private final Candidate system = identified(MAKE.createCandidate(), "system");
  private final List<String> functions;
  private final List<String> warnings = new ArrayList<>();

  /** Starts with the users' functions, their weights if any, and the order of their combination. */
  public SingleScoreModel(List<String> functions, List<Double> weights, String order) {
    this.functions = functions;

    UserGroup group = identified(MAKE.createUserGroup(), "users");
    group.setOrder(order);
    for (int i = 0; i < functions.size(); i++) {
      User user = identified(MAKE.createUser(), "user" + (i + 1));
      assessment.getUsers().add(user);
      Acceptance acceptance = MAKE.createAcceptance();
      acceptance.setUser(user);
      acceptance.setFunction(functions.get(i));
      requirement.getAcceptances().add(acceptance);
      Member member = MAKE.createMember();
      member.setUser(user);
      member.setWeight(weights.isEmpty() ? 1 : weights.get(i));
      group.getMembers().add(member);
    }
    if (functions.size() > 1 || !order.equals("1") || !weights.isEmpty()) {
      assessment.getGroups().add(group);
    }
    requirement.setVariable(variable);
    assessment.getVariables().add(variable);
    assessment.setRoot(identified(MAKE.createGoal(), "overall"));
    assessment.getRoot().getChildren().add(requirement);
    assessment.getSystems().add(system);
  }

  private static <T extends @NonNull Element> T identified(T element, String id) {
    element.setId(id);
    return element;
  }

  /** Returns the model. */
  public Assessment model() {
    return assessment;
  }

  /** Returns what was assumed in building it. */
  public List<String> warnings() {
    return warnings;
  }

  /** Makes the evidence stated observations of one quantity, which are fused. */
  public void observe(List<String> observations, boolean coverage) {
    requirement.setCoverage(coverage);
    StatedScenario scenario = identified(MAKE.createStatedScenario(), "stated");
    for (String observation : observations) {
      Figure figure = MAKE.createFigure();
      figure.setSystem(system);
      figure.setVariable(variable);
      figure.setValue(observation);
      figure.setObserver(
          observations.size() > 1 ? Integer.toString(scenario.getFigures().size() + 1) : null);
      scenario.getFigures().add(figure);
    }
    assessment.getScenarios().add(scenario);
    List<String> all = Stream.concat(observations.stream(), functions.stream()).toList();
    boolean classes = isAboutClasses(terms(observations.subList(0, 1)));
    variable.setKind(
        classes
            ? VariableKind.CLASS
            : all.stream()
                    .anyMatch(text -> text.contains("[") && !text.matches("(?is)\\s*belief.*"))
                ? VariableKind.VECTOR
                : VariableKind.SCALAR);
    if (!classes) {
      takeUnitFromNotation(all);
    }
  }

  /** With no unit of the data's own, bare numbers are in the first unit that is written. */
  private void takeUnitFromNotation(List<String> texts) {
    List<String> units =
        terms(texts).stream().flatMap(SingleScoreModel::valueUnits).distinct().toList();
    variable.setUnit(units.isEmpty() ? null : units.get(0));
    if (units.size() > 1
        && terms(texts).stream().anyMatch(term -> term.units().findAny().isEmpty())) {
      warnings.add(
          "several units are written, and bare numbers are taken in the first, " + units.get(0));
    }
  }

  /** Leaves out the units of probabilities, and takes the root of a covariance's. */
  private static Stream<String> valueUnits(Term term) {
    if (term instanceof Term.Call call) {
      return call.arguments().stream().flatMap(SingleScoreModel::valueUnits);
    }
    if (term instanceof Term.Named named && !named.name().equals("function")) {
      return named.name().equals("sigma")
          ? Stream.empty()
          : named
              .units()
              .map(unit -> named.name().equals("cov") ? unit.replaceAll("\\^?2|²", "") : unit);
    }
    return term instanceof Term.Pair pair ? pair.key().units() : term.units();
  }

  /** Text that does not parse is left for the validation, which says where it is wrong. */
  private static List<Term> terms(List<String> texts) {
    Problems ignored = new Problems();
    return texts.stream()
        .flatMap(
            text -> ignored.attempt(MAKE.createAssessment(), "", () -> Term.parse(text)).stream())
        .toList();
  }

  private static boolean isAboutClasses(List<Term> terms) {
    return terms.stream().anyMatch(SingleScoreModel::isAboutClasses);
  }

  private static boolean isAboutClasses(Term term) {
    if (term instanceof Term.Pair mass) {
      return mass.key() instanceof Term.Word
          || mass.key() instanceof Term.Items set
              && set.items().stream().anyMatch(Term.Word.class::isInstance);
    }
    return term instanceof Term.Call call
        && (call.name().matches("(?i)classes|byTruth|correct")
            || call.name().matches("(?i)belief|unknown") && isAboutClasses(call.arguments()));
  }

  /**
   * Makes the evidence a recorded scenario that has one estimate.
   *
   * @param measured a measure or a column; null for the position, or for the identity if the
   *     functions are of classes
   */
  public void record(RecordedScenario scenario, @Nullable String measured) {
    scenario.setId("trial");
    EstimateFile estimate = scenario.getEstimates().get(0);
    estimate.setSystem(system);
    assessment.getScenarios().add(scenario);
    String name =
        measured != null ? measured : isAboutClasses(terms(functions)) ? "identity" : "position";
    variable.setMeasure(
        Stream.of(Measure.values())
            .filter(measure -> measure.getName().equalsIgnoreCase(name) && measure != Measure.NONE)
            .findAny()
            .orElse(Measure.COLUMN));
    variable.setColumn(variable.getMeasure() == Measure.COLUMN ? name : null);
    Problems problems = new Problems();
    ReadOptions forTruth = new FileSettings(scenario, null, problems).readOptions();
    ReadOptions forEstimate = new FileSettings(scenario, estimate, problems).readOptions();
    problems.requireNoError();
    Measurand measurand = Planner.variable(variable, 0).measurand().orElse(Measurand.POSITION);
    TrialFiles files =
        new TrialFiles(
            firstRun(scenario.getTruth()),
            forTruth,
            firstRun(estimate.getFile()),
            forEstimate,
            List.of(measurand));
    if (variable.getMeasure() == Measure.IOU && files.haveColumn(name)) {
      variable.setMeasure(Measure.COLUMN);
      variable.setColumn(name);
      measurand = new Measurand(Measurand.Kind.COLUMN, name);
    }
    takeUnits(scenario, files, measurand);
  }

  /** Bare numbers are in the data's own units. */
  private void takeUnits(RecordedScenario scenario, TrialFiles files, Measurand measurand) {
    List<Unit> units = Variables.isPerSample(variable) ? files.dataUnits(measurand) : List.of();
    if (!units.isEmpty()) {
      variable.setUnit(units.get(0).symbol());
      if (units.get(0).factor() != units.get(units.size() - 1).factor()
          && terms(functions).stream().anyMatch(term -> term.units().findAny().isEmpty())) {
        warnings.add(
            "the files' units differ, and the function's bare numbers are taken in the truth's, "
                + units.get(0).symbol()
                + "; write the unit to be sure");
      }
    } else if (variable.getMeasure() == Measure.COLUMN
        || measurand.isPosition()
            && terms(functions).stream().flatMap(Term::units).anyMatch("px"::equals)) {
      takeUnitFromNotation(functions);
    }
    if (variable.getMeasure() == Measure.COLUMN && Variables.unit(variable).isLike(Unit.DEGREE)) {
      variable.setKind(VariableKind.ANGLE);
    }
    String gate = scenario.getGate();
    if (gate != null
        && scenario.getAssociate() != Association.IOU
        && !(Variables.isPerSample(variable) && measurand.isPosition())
        && terms(List.of(gate)).stream().allMatch(term -> term.units().findAny().isEmpty())) {
      files.dataUnits(Measurand.POSITION).stream()
          .findFirst()
          .filter(Unit.METRE::isLike)
          .ifPresent(unit -> scenario.setGate(unit.after(gate)));
    }
  }

  private static Path firstRun(String pattern) {
    return DataPaths.runs(Path.of(""), pattern).values().iterator().next();
  }

  /** Allows for an uncertain reference in the evidence that was given. */
  public void allowFor(String distribution, Correction correction) {
    ReferenceError error = MAKE.createReferenceError();
    error.setVariable(variable);
    error.setLaw(distribution.strip().equalsIgnoreCase("columns") ? "columns()" : distribution);
    error.setCorrection(correction);
    ((ReferencedScenario) assessment.getScenarios().get(0)).getReferenceErrors().add(error);
    if (variable.getUnit() == null && variable.getMeasure() == Measure.NONE) {
      takeUnitFromNotation(List.of(distribution));
    }
  }
}
