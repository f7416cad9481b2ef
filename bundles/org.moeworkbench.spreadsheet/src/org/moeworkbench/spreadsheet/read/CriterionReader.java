package org.moeworkbench.spreadsheet.read;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.MatrixLine;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.SystemColumns;
import org.moeworkbench.spreadsheet.layout.Words;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Entry;
import org.moeworkbench.spreadsheet.matrix.Label;

/** Makes a criterion of a row: its kind, its users' functions and its systems' figures. */
final class CriterionReader {
  private final Layout layout;
  private final CellGrid grid;
  private final Optional<MatrixLine> sources;
  private final RampChoice ramps;
  private final Remarks remarks;

  CriterionReader(Layout layout, Optional<MatrixLine> sources, RampChoice ramps, Remarks remarks) {
    this.layout = layout;
    this.sources = sources;
    this.ramps = ramps;
    this.remarks = remarks;
    grid = layout.grid();
  }

  List<Label> users() {
    return layout.functions().isEmpty()
        ? List.of(Label.ANY_USER)
        : List.copyOf(layout.functions().keySet());
  }

  Criterion read(CriterionCells row) {
    MatrixLine line = row.line();
    boolean classes = row.isOfClasses() || row.has(FigureCell.Form.WORD);
    if (!row.isOfClasses()) {
      requireNumbersOrAnswers(row);
    }
    Optional<RampChoice.Chosen> ramp =
        classes ? Optional.empty() : needsCommonFunction(row) ? ramps.of(row) : Optional.empty();
    Optional<String> common =
        classes && needsCommonFunction(row)
            ? classFunction(row)
            : ramp.map(chosen -> chosen.ramp().text());
    Map<Label, Entry> functions = new LinkedHashMap<>();
    for (Label user : users()) {
      Optional<SheetCell> own =
          Optional.ofNullable(layout.functions().get(user))
              .map(line::shown)
              .filter(cell -> !cell.isEmpty());
      own.map(SheetCell::line)
          .or(() -> common)
          .filter(text -> !saysNone(text))
          .ifPresent(
              text ->
                  functions.put(user, new Entry(text, "", grid.place(own.orElse(line.name())))));
    }
    Map<Label, Entry> figures = new LinkedHashMap<>();
    layout
        .systems()
        .forEach(system -> figures.put(system.label(), figure(row, system, functions.values())));
    Criterion.Basis basis =
        ramp.map(RampChoice.Chosen::basis)
            .orElse(
                !functions.isEmpty()
                    ? Criterion.Basis.STATED
                    : row.functions().isEmpty() ? Criterion.Basis.UNSAID : Criterion.Basis.NONE);
    Label variable =
        line.text(Role.VARIABLE).isEmpty()
            ? new Label(row.name().name(), "")
            : Label.parse(line.text(Role.VARIABLE));
    return new Criterion(
        variable,
        classes ? "" : row.unit(),
        classes ? VariableKind.CLASS : kind(row),
        basis,
        functions,
        figures);
  }

  private static boolean saysNone(String function) {
    return function.equalsIgnoreCase("none") || Words.isGap(function);
  }

  /**
   * Beside other users' functions, a blank one means that this user does not care, unless the row
   * has a scale too.
   */
  private boolean needsCommonFunction(CriterionCells row) {
    return row.functions().isEmpty()
        || row.functions().size() < users().size() && row.end(Role.BEST).isPresent();
  }

  private static VariableKind kind(CriterionCells row) {
    boolean vector =
        row.texts().stream()
            .anyMatch(text -> text.matches("(?i)((normal|uniform|samples|discrete) ?\\( ?)?\\[.*"));
    return Optional.ofNullable(VariableKind.get(Names.fold(row.line().text(Role.KIND))))
        .orElse(vector ? VariableKind.VECTOR : VariableKind.SCALAR);
  }

  private void requireNumbersOrAnswers(CriterionCells row) {
    boolean numeric = row.has(FigureCell.Form.NUMBERS) || !row.functions().isEmpty();
    List<SheetCell> words =
        row.figures().values().stream()
            .filter(figure -> figure.form() == FigureCell.Form.WORD)
            .map(FigureCell::cell)
            .toList();
    for (SheetCell cell : words) {
      if (numeric || cell.line().matches(".*\\d.*") && Words.looksNumeric(cell.line())) {
        throw grid.fault(
            cell,
            Names.quote(cell.line())
                + " is not a figure; write a number, a range such as '30 to 40', or leave the cell"
                + " blank");
      }
      if (Words.answer(cell.line()).isEmpty()) {
        throw grid.fault(
            cell,
            "nothing says how good "
                + Names.quote(cell.line())
                + " is; write a number, or add a column 'Function' and rate the words there from 0"
                + " to 1, as in classes("
                + words.stream()
                    .map(word -> Names.cut(className(word.line()), 80) + ": 1")
                    .distinct()
                    .limit(4)
                    .collect(Collectors.joining(", "))
                + ")");
      }
    }
  }

  private Optional<String> classFunction(CriterionCells row) {
    if (row.end(Role.BEST).isPresent() && row.end(Role.WORST).isPresent() && row.isOfClasses()) {
      return Optional.of(
          "classes("
              + className(row.line().text(Role.BEST))
              + ": 1, "
              + className(row.line().text(Role.WORST))
              + ": 0)");
    }
    if (row.isOfClasses()) {
      return Optional.empty();
    }
    boolean yes =
        Words.answer(row.line().text(Role.BEST))
            .or(
                () ->
                    Words.answer(row.line().text(Role.DIRECTION))
                        .filter(answer -> ramps.direction(row).isEmpty()))
            .or(() -> ramps.direction(row))
            .orElse(true);
    remarks.note(
        "In "
            + Names.quote(row.name().name())
            + ", "
            + (yes ? "yes scores 1 and no" : "no scores 1 and yes")
            + " scores 0.");
    return Optional.of(yes ? "classes(yes: 1, no: 0)" : "classes(yes: 0, no: 1)");
  }

  private static String className(String word) {
    return Words.answer(word).map(yes -> yes ? "yes" : "no").orElseGet(() -> quoted(word));
  }

  private static String quoted(String word) {
    return word.matches("[^:=,()\\[\\]\"]*") ? word : '"' + word.replace("\"", "\"\"") + '"';
  }

  private Entry figure(CriterionCells row, SystemColumns system, Collection<Entry> functions) {
    FigureCell figure = Objects.requireNonNull(row.figures().get(system.label()));
    String text =
        figure.form() == FigureCell.Form.WORD
            ? "classes(" + listedClass(figure.cell(), functions) + ": 1)"
            : row.text(figure);
    if (figure.numbers().size() > 1) {
      remarks.note(
          Names.quote(figure.cell().line())
              + " in "
              + figure.cell().address()
              + " is read as "
              + text
              + ": somewhere between the two.");
    }
    String source =
        Optional.ofNullable(system.columns().get(SystemColumns.Part.SOURCE))
            .map(row.line()::shown)
            .filter(cell -> !cell.isEmpty())
            .or(() -> row.line().cell(Role.SOURCE))
            .or(() -> sources.map(line -> line.figure(system)))
            .map(SheetCell::line)
            .orElse("");
    return new Entry(text, source, grid.place(figure.cell()));
  }

  /** Returns a word as the functions list it. One that they do not list would score 0. */
  private String listedClass(SheetCell cell, Collection<Entry> functions) {
    Set<String> listed = new LinkedHashSet<>();
    for (Entry function : functions) {
      try {
        if (FunctionNotation.read(function.text(), Unit.NONE) instanceof ClassFunction ofClasses) {
          listed.addAll(ofClasses.names());
        }
      } catch (InputException e) {
        throw e.at(function.place());
      }
    }
    return quoted(
        listed.isEmpty()
            ? cell.line()
            : listed.stream()
                .filter(cell.line()::equalsIgnoreCase)
                .findFirst()
                .or(
                    () ->
                        listed.stream()
                            .filter(name -> className(name).equals(className(cell.line())))
                            .findFirst())
                .orElseThrow(
                    () ->
                        grid.fault(
                            cell,
                            "nothing says how good "
                                + Names.quote(cell.line())
                                + " is; rate it in the row's 'Function', as in classes(..), or"
                                + " write another word"
                                + Names.suggest(cell.line(), listed))));
  }
}
