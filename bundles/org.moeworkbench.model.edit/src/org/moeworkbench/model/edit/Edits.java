package org.moeworkbench.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Column;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.Sensor;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Step;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Turn;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.model.meta.Variables;

/**
 * The edit operations. Each checks its input first and throws an {@link InputException} that says
 * why, so a typo changes nothing. They change the model directly: an editor runs them inside a
 * command that records the change, as Sirius does too.
 */
public final class Edits {
  private Edits() {}

  /** Returns the assessment that holds an object. */
  public static Assessment assessment(EObject object) {
    return (Assessment) EcoreUtil.getRootContainer(object);
  }

  /**
   * Adds a new object of a class to a parent, with a fresh id and values to start from, and returns
   * it.
   */
  public static EObject add(EObject parent, EClass type) {
    EObject child = EcoreUtil.create(type);
    if (child instanceof Element element) {
      ProvisionalId.give(element, assessment(parent));
    }
    if (child instanceof Step step) {
      step.setDuration("5 min");
    }
    if (child instanceof Turn turn) {
      turn.setAngle("45");
    }
    if (child instanceof Sensor sensor) {
      sensor.setBearingSd("1");
    }
    if (child instanceof Member member) {
      List<User> members = ((UserGroup) parent).getMembers().stream().map(Member::getUser).toList();
      assessment(parent).getUsers().stream()
          .filter(user -> !members.contains(user))
          .findFirst()
          .ifPresent(member::setUser);
    }
    if (child instanceof EstimateFile estimate) {
      List<Candidate> present =
          ((RecordedScenario) parent).getEstimates().stream().map(EstimateFile::getSystem).toList();
      assessment(parent).getSystems().stream()
          .filter(system -> !present.contains(system))
          .findFirst()
          .ifPresent(estimate::setSystem);
    }
    insert(parent, child, -1);
    dropEmptyScenariosBeside(child);
    if (child instanceof UserGroup group) {
      assessment(parent).getUsers().forEach(user -> add(group, MoePackage.Literals.MEMBER));
    }
    return child;
  }

  /** Beside a new source of runs, a scenario that states nothing would leave every MOE open. */
  static void dropEmptyScenariosBeside(EObject added) {
    if (added instanceof SampledScenario) {
      assessment(added)
          .getScenarios()
          .removeAll(
              assessment(added).getScenarios().stream().filter(Edits::holdsNothing).toList());
    }
  }

  private static boolean holdsNothing(Scenario scenario) {
    return scenario instanceof StatedScenario
        && scenario.getText() == null
        && scenario.eContents().isEmpty()
        && !FileOrigin.of(scenario).hasUnread();
  }

  /** Returns the reference in which a parent can hold one more object of a class. */
  public static Optional<EReference> slot(EObject parent, EClass type) {
    return parent.eClass().getEAllContainments().stream()
        .filter(
            slot ->
                slot.getEReferenceType().isSuperTypeOf(type)
                    && (slot.isMany() || !parent.eIsSet(slot)))
        .findFirst();
  }

  @SuppressWarnings("unchecked")
  static void insert(EObject parent, EObject child, int index) {
    EReference slot =
        slot(parent, child.eClass())
            .orElseThrow(
                () ->
                    new InputException(
                        "a "
                            + Metamodel.noun(parent.eClass())
                            + " cannot hold this "
                            + Metamodel.noun(child.eClass())));
    if (!slot.isMany()) {
      parent.eSet(slot, child);
      return;
    }
    EList<EObject> list = (EList<EObject>) parent.eGet(slot);
    int place = index < 0 ? list.size() : index;
    int now = list.indexOf(child);
    if (now >= 0) {
      list.move(place > now ? place - 1 : place, now);
    } else {
      list.add(place, child);
    }
  }

  /** Returns whether an object may go under a parent: it fits there, and makes no cycle. */
  public static boolean canMove(EObject object, EObject parent) {
    return slot(parent, object.eClass()).isPresent() && !EcoreUtil.isAncestor(object, parent);
  }

  /** Moves an object to stand before the parent's child with an index, or with -1 last. */
  public static void move(EObject object, EObject parent, int index) {
    InputException.require(
        !EcoreUtil.isAncestor(object, parent), "a goal cannot be moved under itself");
    insert(parent, object, index);
  }

  /** Sets an attribute or a reference from text. Empty text unsets it. */
  public static void set(EObject owner, EStructuralFeature field, String text) {
    String bare = text.strip();
    if (bare.isEmpty()) {
      InputException.require(
          !field.isRequired(),
          "the " + Labels.field(field).toLowerCase(Locale.ROOT) + " cannot be empty");
      owner.eUnset(field);
      return;
    }
    if (field == MoePackage.Literals.ELEMENT__ID && !bare.equals(((Element) owner).getId())) {
      InputException.require(Validator.isId(bare), "an id has up to 100 letters, digits, - and _");
      InputException.require(
          !ModelQueries.ids(assessment(owner)).contains(bare),
          "the id " + Names.quote(bare) + " is taken");
      if (owner instanceof Variable variable) {
        renameInFormulas(variable, bare);
      }
    } else if (field == MoePackage.Literals.VARIABLE__FORMULA) {
      new FormulaGraph(assessment(owner)).parse(bare);
    } else if (field == MoePackage.Literals.SYSTEM_PARAMETER__VALUE) {
      SystemParameter typed = MoeFactory.eINSTANCE.createSystemParameter();
      typed.setValue(bare);
      SystemParameters.number(typed);
    } else if (field == MoePackage.Literals.ACCEPTANCE__FUNCTION) {
      checkFunction((Requirement) owner.eContainer(), bare);
    } else if (field == MoePackage.Literals.STATEMENT__VALUE) {
      checkValue(assessment(owner), ((Statement) owner).getVariable(), bare);
    } else if (field == MoePackage.Literals.USER_GROUP__ORDER) {
      UserCombination.order(bare);
    } else if (field == MoePackage.Literals.VARIABLE__UNIT) {
      Units.parse(bare);
    } else if (field == MoePackage.Literals.ELEMENT__NAME) {
      ProvisionalId.follow((Element) owner, bare);
    }
    new Setting(owner, field, "").set(text);
  }

  /** Makes the formulas name a variable by the id that it is about to get. */
  static void renameInFormulas(Variable variable, String id) {
    FormulaGraph graph = new FormulaGraph(assessment(variable));
    for (Variable derived : assessment(variable).getVariables()) {
      if (graph.inputs(derived).contains(variable)) {
        derived.setFormula(
            graph
                .formula(derived)
                .orElseThrow()
                .renamed(
                    name ->
                        graph
                            .use(name)
                            .filter(use -> use.variable() == variable)
                            .map(use -> use.reading().nameOf(id))
                            .orElse(name)));
      }
    }
  }

  /** Refuses a function that does not parse, or does not suit the requirement's variable. */
  public static void checkFunction(Requirement requirement, String text) {
    if (requirement.getVariable() != null) {
      Variables.function(text, requirement.getVariable());
    } else {
      FunctionNotation.read(
          text,
          Term.parse(text)
              .units()
              .findFirst()
              .filter(unit -> !unit.equals("%"))
              .map(Units::parse)
              .orElse(Unit.NONE));
    }
  }

  private static void checkValue(Assessment assessment, @Nullable Variable variable, String text) {
    if (variable == null) {
      Variables.jointDistribution(text, Variables.byId(assessment));
    } else {
      Variables.observation(text, variable);
    }
  }

  /** Gives a user a function for a requirement. Empty text takes it away. */
  public static void setFunction(Requirement requirement, User user, String text) {
    Optional<Acceptance> present = ModelQueries.acceptance(requirement, user);
    if (text.isBlank()) {
      present.ifPresent(EcoreUtil::remove);
      return;
    }
    checkFunction(requirement, text);
    Acceptance acceptance =
        present.orElseGet(() -> (Acceptance) add(requirement, MoePackage.Literals.ACCEPTANCE));
    acceptance.setUser(user);
    acceptance.setFunction(text.strip());
  }

  /** Returns what is stated of a system's variable in a scenario, or with null as a fact. */
  public static List<Statement> stated(
      Candidate system, Variable variable, @Nullable StatedScenario scenario) {
    return ModelQueries.statements(system, scenario == null ? List.of() : List.of(scenario))
        .stream()
        .filter(
            statement ->
                statement.getVariable() == variable
                    && statement instanceof Fact == (scenario == null))
        .toList();
  }

  /** States a system's value in a scenario, or with null as a fact. Empty text takes it away. */
  public static void setValue(
      Candidate system, Variable variable, @Nullable StatedScenario scenario, String text) {
    List<Statement> present = stated(system, variable, scenario);
    InputException.require(
        present.size() <= 1, "several observers state this; edit each in the tree");
    if (text.isBlank()) {
      present.forEach(EcoreUtil::remove);
      return;
    }
    InputException.require(
        scenario == null || !present.isEmpty() || stated(system, variable, null).isEmpty(),
        "this is a fact of the system, which holds in every scenario; change it there");
    checkValue(assessment(system), variable, text);
    Statement statement =
        (Statement)
            (!present.isEmpty()
                ? present.get(0)
                : scenario == null
                    ? add(system, MoePackage.Literals.FACT)
                    : add(scenario, MoePackage.Literals.FIGURE));
    if (statement instanceof Figure figure) {
      figure.setSystem(system);
    }
    statement.setVariable(variable);
    statement.setValue(text.strip());
  }

  /** Returns a field's text, or the text in the file that could not be read as its value. */
  public static String text(EObject owner, EStructuralFeature field) {
    FileOrigin.Unread unread = FileOrigin.of(owner).attributes().get(field.getName());
    return unread == null ? FieldValues.text(owner, field) : unread.text();
  }

  /**
   * Maps a role to a column in a scenario or an estimate; with no name, leaves it to the usual
   * names again.
   */
  public static void mapColumn(EObject owner, String role, String name) {
    owner.eContents().stream()
        .filter(child -> child instanceof Column column && role.equals(column.getRole()))
        .toList()
        .forEach(EcoreUtil::remove);
    if (!name.isEmpty()) {
      Column column = (Column) add(owner, MoePackage.Literals.COLUMN);
      column.setRole(role);
      column.setName(name);
    }
  }
}
