package org.moeworkbench.spreadsheet.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.spreadsheet.layout.Outline;
import org.moeworkbench.spreadsheet.layout.SystemColumns;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.read.MatrixFile;

/** The sheet that holds a model as a matrix, which imports back. */
final class InputsSheet {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,20})?");

  /**
   * A column, and the text of each node's cell in it.
   *
   * @param numeric whether a cell that is a plain number is stored as one
   */
  private record Column(String heading, boolean numeric, Function<Node, String> text) {}

  private final Assessment model;
  private final CarriedFigures figures;
  private final List<Node> nodes;
  private final List<Column> columns = new ArrayList<>();

  private InputsSheet(Assessment model, CarriedFigures figures) {
    this.model = model;
    this.figures = figures;
    nodes = ModelQueries.nodes(model);
  }

  static void write(Workbook book, Assessment model, CarriedFigures figures) {
    new InputsSheet(model, figures).write(book);
  }

  private void write(Workbook book) {
    chooseColumns();
    SheetWriter sheet =
        new SheetWriter(
            book,
            MatrixFile.INPUTS,
            columns.stream()
                .map(
                    column ->
                        SheetWriter.widthFor(
                            Stream.concat(
                                Stream.of(column.heading), nodes.stream().map(column.text))))
                .toList());
    if (model.getName() != null) {
      sheet.title(String.valueOf(model.getName()));
    }
    sheet.header(columns.stream().map(Column::heading).toList());
    sheet.freeze(2);
    for (Node node : nodes) {
      if (node instanceof Goal) {
        sheet.emphasise();
      }
      for (Column column : columns) {
        String text = column.text.apply(node);
        if (!column.numeric) {
          sheet.text(text);
        } else if (NUMBER.matcher(text).matches()) {
          sheet.number(Double.parseDouble(text), "General");
        } else {
          sheet.figure(text);
        }
      }
      sheet.endRow();
    }
  }

  private void chooseColumns() {
    columns.add(
        new Column(
            "Goal",
            false,
            node -> path(node instanceof Goal goal ? goal : (Goal) node.eContainer())));
    columns.add(
        new Column("Criterion", false, ofRequirement(requirement -> Label.of(requirement).name())));
    addIfFilled("Unit", false, ofVariable(variable -> Variables.unit(variable).symbol()));
    columns.add(
        new Column(
            "Weight",
            true,
            node -> node == model.getRoot() ? "" : Numbers.exact(node.getWeight())));
    List<Label> systems = model.getSystems().stream().map(Label::of).toList();
    model
        .getSystems()
        .forEach(
            system ->
                columns.add(
                    new Column(
                        heading(system, systems), true, ofFigure(system, Statement::getValue))));
    List<Label> users = model.getUsers().stream().map(Label::of).toList();
    model.getUsers().stream()
        .sorted(Comparator.comparing(user -> user != model.getView()))
        .forEach(
            user ->
                columns.add(
                    new Column(
                        "Function: " + shortest(Label.of(user), users),
                        false,
                        ofRequirement(requirement -> function(requirement, user)))));
    columns.add(
        new Column(
            "Rule", false, node -> node instanceof Goal goal ? goal.getRule().toString() : ""));
    addIfFilled(
        "MOE threshold",
        true,
        node -> Optional.ofNullable(node.getThreshold()).map(Numbers::exact).orElse(""));
    addSources(systems);
    addIfFilled("Notes", false, node -> Objects.requireNonNullElse(node.getText(), ""));
    addIfFilled(
        "Kind",
        false,
        ofVariable(
            variable ->
                Variables.kind(variable) == VariableKind.SCALAR
                    ? ""
                    : Variables.kind(variable).toString()));
    columns.add(new Column("Variable", false, ofVariable(variable -> Label.of(variable).withId())));
    columns.add(new Column("ID", false, node -> Label.of(node).id()));
  }

  private void addIfFilled(String heading, boolean numeric, Function<Node, String> text) {
    if (nodes.stream().map(text).anyMatch(cell -> !cell.isEmpty())) {
      columns.add(new Column(heading, numeric, text));
    }
  }

  private void addSources(List<Label> systems) {
    Function<Node, List<String>> sources =
        node ->
            model.getSystems().stream()
                .filter(system -> !ofFigure(system, Statement::getValue).apply(node).isEmpty())
                .map(system -> ofFigure(system, Statement::getSource).apply(node))
                .distinct()
                .toList();
    if (nodes.stream().allMatch(node -> sources.apply(node).size() <= 1)) {
      addIfFilled("Source", false, node -> String.join("", sources.apply(node)));
    } else {
      model
          .getSystems()
          .forEach(
              system ->
                  addIfFilled(
                      "Source: " + heading(system, systems),
                      false,
                      ofFigure(system, Statement::getSource)));
    }
  }

  private static String path(Goal goal) {
    String name = (" " + Label.of(goal).name() + " ").replaceAll("(?<= )>(?= )", "›").strip();
    return goal.eContainer() instanceof Goal parent ? path(parent) + Outline.BELOW + name : name;
  }

  private static String function(Requirement requirement, User user) {
    return requirement.getVariable() == null || requirement.getAcceptances().isEmpty()
        ? "none"
        : ModelQueries.acceptance(requirement, user)
            .map(acceptance -> String.valueOf(acceptance.getFunction()))
            .orElse("");
  }

  /** An id also marks a column as a system's, whatever its name and even if it is empty. */
  private String heading(Candidate system, List<Label> all) {
    Label label = Label.of(system);
    boolean plain =
        SystemColumns.isPlainName(label.name())
            && nodes.stream()
                .map(ofFigure(system, Statement::getValue))
                .anyMatch(text -> !text.isEmpty());
    return plain ? shortest(label, all) : label.withId();
  }

  /** Returns the name alone if an import would make the same id of it. */
  private static String shortest(Label label, List<Label> all) {
    boolean implied =
        Label.parse(label.name()).wantedId().equals(label.id())
            && all.stream().filter(other -> other.key().equals(label.key())).count() == 1;
    return implied ? label.name() : label.withId();
  }

  private static Function<Node, String> ofRequirement(Function<Requirement, String> text) {
    return node -> node instanceof Requirement requirement ? text.apply(requirement) : "";
  }

  private static Function<Node, String> ofVariable(Function<Variable, String> text) {
    return ofRequirement(
        requirement -> Optional.ofNullable(requirement.getVariable()).map(text).orElse(""));
  }

  private Function<Node, String> ofFigure(
      Candidate system, Function<Statement, @Nullable String> text) {
    return ofRequirement(
        requirement ->
            figures
                .of(system, requirement)
                .map(statement -> Objects.toString(text.apply(statement), ""))
                .orElse(""));
  }
}
