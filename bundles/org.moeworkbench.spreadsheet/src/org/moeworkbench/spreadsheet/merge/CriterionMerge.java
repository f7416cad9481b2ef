package org.moeworkbench.spreadsheet.merge;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/** Merges one criterion's variable, user functions and figures. */
final class CriterionMerge {
  private final Assessment model;
  private final Participants participants;
  private final Elements elements;
  private final Preference preference;
  private final MergeLog log;
  private final FigureMerge figures;

  CriterionMerge(
      Assessment model,
      Participants participants,
      Elements elements,
      Preference preference,
      MergeLog log) {
    this.model = model;
    this.participants = participants;
    this.elements = elements;
    this.preference = preference;
    this.log = log;
    figures = new FigureMerge(model, participants, log);
  }

  void merge(MatrixNode row, Criterion criterion, Requirement requirement, boolean isNew) {
    if (criterion.basis() == Criterion.Basis.UNSAID && requirement.getAcceptances().isEmpty()) {
      throw new InputException(
          row.place()
              + ": nothing says which figures of "
              + row.label().quoted()
              + " are good; give it a 'Best' and a 'Worst', or a 'Direction' (higher or lower), in"
              + " columns with those headings");
    }
    if (criterion.isUnquantified() && requirement.getVariable() == null) {
      return;
    }
    if (requirement.getVariable() == null) {
      requirement.setVariable(variable(criterion));
      if (!isNew) {
        log.add(MergeLog.Kind.CHANGED, requirement, "it is now quantified");
      }
    }
    Variable variable = Objects.requireNonNull(requirement.getVariable());
    if (Variables.naturalUnit(variable).equals(Unit.NONE)
        && variable.getUnit() == null
        && !criterion.unit().isEmpty()) {
      variable.setUnit(criterion.unit());
      log.add(MergeLog.Kind.CHANGED, variable, "unit " + criterion.unit() + ", was none");
    }
    SheetNotation notation = SheetNotation.of(row, criterion, variable);
    List<String> oldFigures =
        criterion.basis() == Criterion.Basis.RANGE_OF_FIGURES ? figures.texts(variable) : List.of();
    boolean unjudged = requirement.getAcceptances().isEmpty();
    criterion
        .functions()
        .forEach(
            (label, entry) -> {
              User user = participants.user(label);
              String function = notation.function(entry);
              Optional<Acceptance> known = ModelQueries.acceptance(requirement, user);
              String what =
                  model.getUsers().size() > 1 ? "function of " + user.getId() : "function";
              if (known.isPresent()) {
                update(known.get(), function, what, oldFigures, notation);
              } else if (unjudged || participants.isNew(user)) {
                accept(requirement, user, function);
                if (!isNew) {
                  log.add(MergeLog.Kind.ADDED, requirement, what + " " + function);
                }
              } else if (!label.equals(Label.ANY_USER)) {
                preference.settle(
                    log,
                    requirement,
                    what,
                    "none",
                    function,
                    () -> accept(requirement, user, function));
              }
            });
    figures.merge(row, criterion, notation, isNew);
  }

  /** Rows share a variable only where the sheet gives its id. */
  private Variable variable(Criterion criterion) {
    Label label = criterion.variable();
    return model.getVariables().stream()
        .filter(known -> label.id().equals(known.getId()))
        .findFirst()
        .orElseGet(
            () -> {
              Variable made = elements.named(MoeFactory.eINSTANCE.createVariable(), label, "");
              if (criterion.kind() != VariableKind.SCALAR) {
                made.setKind(criterion.kind());
              }
              made.setUnit(criterion.unit().isEmpty() ? null : criterion.unit());
              model.getVariables().add(made);
              return made;
            });
  }

  private static void accept(Requirement requirement, User user, String function) {
    Acceptance acceptance = MoeFactory.eINSTANCE.createAcceptance();
    acceptance.setUser(user);
    acceptance.setFunction(function);
    requirement.getAcceptances().add(acceptance);
  }

  /** A ramp that still spans the old figures is no user's own, and follows the new ones. */
  private void update(
      Acceptance acceptance,
      String function,
      String what,
      List<String> oldFigures,
      SheetNotation notation) {
    String old = String.valueOf(acceptance.getFunction());
    Unit unit = notation.modelUnit();
    Optional<Ramp> oldRamp = Ramp.parse(old, unit);
    if (old.replaceAll("\\s", "").equals(function.replaceAll("\\s", ""))
        || oldRamp.flatMap(ramp -> Ramp.parse(function, unit).filter(ramp::isLike)).isPresent()) {
      return;
    }
    boolean spansOldFigures =
        oldRamp
            .flatMap(
                ramp ->
                    Ramp.over(oldFigures, unit, ramp.best() > ramp.worst()).filter(ramp::isLike))
            .isPresent();
    (spansOldFigures ? Preference.SHEET : preference)
        .settle(
            log,
            (Requirement) acceptance.eContainer(),
            what,
            old,
            function,
            () -> acceptance.setFunction(function));
  }
}
