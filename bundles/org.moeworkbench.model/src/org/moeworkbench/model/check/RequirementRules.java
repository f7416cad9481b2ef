package org.moeworkbench.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.NotationCache;
import org.moeworkbench.model.meta.Variables;

/** The rules for variables, users and the hierarchy. */
final class RequirementRules {
  private final Assessment assessment;
  private final NotationCache notation;
  private final Problems problems;
  private final Set<Variable> readable = new HashSet<>();

  RequirementRules(Assessment assessment, NotationCache notation, Problems problems) {
    this.notation = notation;
    this.assessment = assessment;
    this.problems = problems;
  }

  /** Checks, and returns the variables that are sound enough to read notation against. */
  Set<Variable> check() {
    assessment.getVariables().forEach(this::checkVariable);
    if (assessment.getUsers().isEmpty()) {
      problems.error(assessment, "", "there is no user; add one");
    }
    assessment.getGroups().forEach(this::checkGroup);
    List<Node> nodes = ModelQueries.nodes(assessment);
    if (nodes.stream().noneMatch(Requirement.class::isInstance)) {
      problems.error(
          assessment, "", "there is no requirement; add a goal with a requirement in it");
    }
    for (Node node : nodes) {
      if (node instanceof Requirement requirement) {
        checkRequirement(requirement);
      } else if (node instanceof Goal goal
          && !goal.getChildren().isEmpty()
          && goal.getChildren().stream().allMatch(child -> child.getWeight() == 0)) {
        problems.error(goal, "", "all its children have weight 0; give one a weight");
      }
    }
    return readable;
  }

  private void checkVariable(Variable variable) {
    Measure measure = variable.getMeasure();
    VariableKind kind = Variables.kind(variable);
    problems.check(
        variable,
        "unit",
        () -> {
          Unit unit = Variables.unit(variable);
          boolean free =
              kind != VariableKind.ANGLE && (measure == Measure.NONE || measure == Measure.COLUMN)
                  || kind == VariableKind.VECTOR && unit.isLike(Units.parse("px"));
          InputException.require(
              kind != VariableKind.CLASS || free || unit.symbol().isEmpty(),
              "classes have no unit; leave it empty");
          if (!free) {
            Units.like(unit.symbol(), Variables.naturalUnit(variable));
          }
          readable.add(variable);
        });
    if (FileOrigin.of(variable).attributes().size() > 0) {
      readable.remove(variable);
    }
    if (variable.getKind() != VariableKind.SCALAR && variable.getKind() != kind
        || measure == Measure.COLUMN
            && (kind == VariableKind.VECTOR || kind == VariableKind.CLASS)) {
      problems.error(variable, "kind", "does not suit the measure " + measure + "; leave it out");
    }
    if ((measure == Measure.COLUMN) != (variable.getColumn() != null)) {
      problems.error(
          variable,
          "column",
          "a column is named only for the measure 'column', which needs one; give both or neither");
    }
  }

  private void checkGroup(UserGroup group) {
    int size = group.getMembers().size();
    problems
        .attempt(group, "order", () -> UserCombination.order(String.valueOf(group.getOrder())))
        .filter(order -> order != UserCombination.ALL && order > size && size > 0)
        .ifPresent(
            order ->
                problems.warn(
                    group, "order", "is above the number of members, so it acts as 'all'"));
    if (size == 0) {
      problems.error(group, "", "has no member; add one for each of its users");
    }
    Set<User> seen = new HashSet<>();
    for (Member member : group.getMembers()) {
      if (member.getUser() != null && !seen.add(member.getUser())) {
        problems.error(member, "user", "is in the group twice; keep one, with a weight");
      }
    }
  }

  private void checkRequirement(Requirement requirement) {
    Variable variable = requirement.getVariable();
    if (variable != null && requirement.getAcceptances().isEmpty()) {
      problems.warn(
          requirement,
          "",
          Message.of("no user has a function for it, so it does not count")
              .fixedBy(
                  "",
                  new Fix.AddElement("a user function", "<accept user=\"..\" function=\"..\"/>")));
    }
    if (variable == null
        && !requirement.getAcceptances().isEmpty()
        && FileOrigin.of(requirement).attributes().isEmpty()) {
      problems.warn(
          requirement,
          "variable",
          "it has user functions but no variable, so it does not count; name one");
    }
    Set<User> seen = new HashSet<>();
    for (Acceptance acceptance : requirement.getAcceptances()) {
      if (acceptance.getUser() != null && !seen.add(acceptance.getUser())) {
        problems.error(acceptance, "user", "has two functions for this requirement; keep one");
      }
      String text = acceptance.getFunction();
      if (text != null && variable != null && readable.contains(variable)) {
        problems
            .attempt(acceptance, "function", () -> notation.function(text, variable))
            .flatMap(function -> Variables.misfit(function, variable))
            .ifPresent(reason -> problems.warn(acceptance, "function", reason));
      } else if (text != null) {
        problems.check(acceptance, "function", () -> Term.parse(text));
      }
    }
  }
}
