package org.moeworkbench.spreadsheet.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Entry;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.matrix.StatedFigures;

/** Updates the systems' figures: their facts, or what the model's first stated scenario says. */
final class FigureMerge {
  private final Assessment model;
  private final Participants participants;
  private final MergeLog log;
  private final Optional<StatedScenario> scenario;
  private final StatedFigures stated;
  private final Map<List<Element>, Entry> merged = new HashMap<>();

  FigureMerge(Assessment model, Participants participants, MergeLog log) {
    this.model = model;
    this.participants = participants;
    this.log = log;
    stated = new StatedFigures(model);
    scenario = stated.scenario();
  }

  /** Returns the figures that the model had for a variable before the merge. */
  List<String> texts(Variable variable) {
    return model.getSystems().stream()
        .flatMap(system -> stated.of(system, variable).stream())
        .map(statement -> String.valueOf(statement.getValue()))
        .toList();
  }

  void merge(MatrixNode row, Criterion criterion, SheetNotation notation, boolean isNew) {
    Variable variable = notation.variable();
    criterion
        .figures()
        .forEach(
            (label, entry) -> {
              Candidate system = participants.system(label);
              List<Statement> known = stated.of(system, variable);
              if (entry.text().isEmpty()) {
                noteGap(row, criterion, label, entry, known, variable);
                return;
              }
              if (variable.getFormula() != null) {
                log.warn(
                    entry.place(),
                    "the model derives this by a formula, so the cell is not used; change the"
                        + " formula's inputs in the model");
                return;
              }
              String figure = notation.figure(entry);
              Entry first = merged.putIfAbsent(List.of(system, variable), entry);
              if (first != null) {
                InputException.require(
                    notation.isSame(first.text(), entry.text()),
                    entry.place()
                        + ": another row has the same variable, and gives "
                        + label.quoted()
                        + " the figure "
                        + Names.quote(first.text())
                        + "; write the same in both");
              } else if (known.size() > 1) {
                log.warn(
                    entry.place(),
                    "the model has figures from several observers for this, so the cell is not"
                        + " used; change them in the model");
              } else if (known.isEmpty()) {
                add(system, variable, figure, entry.source());
                if (!isNew && !participants.isNew(system)) {
                  log.add(MergeLog.Kind.ADDED, system, variable.getId() + " " + figure);
                }
              } else {
                update(system, known.get(0), figure, entry, notation);
              }
            });
  }

  private void noteGap(
      MatrixNode row,
      Criterion criterion,
      Label system,
      Entry entry,
      List<Statement> known,
      Variable variable) {
    if (known.size() == 1) {
      log.add(
          MergeLog.Kind.MISSING,
          participants.system(system),
          variable.getId() + " stays " + known.get(0).getValue());
    } else if (known.isEmpty()
        && variable.getMeasure() == Measure.NONE
        && variable.getFormula() == null
        && row.weight() > 0
        && criterion.basis() != Criterion.Basis.NONE) {
      log.warn(
          entry.place(),
          system.quoted()
              + " has no figure for "
              + row.label().quoted()
              + ", and so no total; enter one, or "
              + (criterion.kind() == VariableKind.CLASS
                  ? "belief([yes, no]: 1) with the classes that it may be"
                  : "interval(low, high) for what it may be"));
    }
  }

  /** A fact holds in every scenario, so it would clash with the figure of a later one. */
  private void add(Candidate system, Variable variable, String text, String source) {
    Statement statement;
    if (scenario.isPresent() && stated.variesByScenario(system, variable)) {
      Figure figure = MoeFactory.eINSTANCE.createFigure();
      figure.setSystem(system);
      scenario.get().getFigures().add(figure);
      statement = figure;
    } else {
      Fact fact = MoeFactory.eINSTANCE.createFact();
      system.getFacts().add(fact);
      statement = fact;
    }
    statement.setVariable(variable);
    statement.setValue(text);
    statement.setSource(source.isEmpty() ? null : source);
  }

  private void update(
      Candidate system, Statement statement, String figure, Entry entry, SheetNotation notation) {
    String old = String.valueOf(statement.getValue());
    String subject =
        notation.variable().getId()
            + (statement instanceof Figure && model.getScenarios().size() > 1
                ? " in " + scenario.orElseThrow().getId()
                : "");
    String source = Objects.requireNonNullElse(statement.getSource(), "");
    if (!notation.isSame(old, figure)) {
      statement.setValue(figure);
      log.add(MergeLog.Kind.CHANGED, system, subject + " " + figure + ", was " + old);
      if (entry.source().isEmpty() && !source.isEmpty()) {
        log.warn(
            entry.place(),
            "this figure has changed, and the model still names "
                + Names.quote(source)
                + " as its source; check that");
      }
    }
    if (!entry.source().isEmpty()
        && !entry.source().equals(source.replaceAll("[\\s\\h]+", " ").strip())) {
      statement.setSource(entry.source());
      log.add(
          MergeLog.Kind.CHANGED,
          system,
          "source of " + subject + " " + Names.quote(entry.source()));
    }
  }
}
