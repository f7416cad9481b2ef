package org.moeworkbench.spreadsheet.matrix;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.moeworkbench.model.Rule;

/**
 * A goal or a criterion.
 *
 * @param place the file, sheet and cell of its name
 * @param weight beside its siblings
 * @param threshold the MOE that it must reach
 */
public record MatrixNode(
    Label label,
    String place,
    String notes,
    double weight,
    OptionalDouble threshold,
    Content content) {
  /** What a node holds. */
  public sealed interface Content permits Branch, Criterion {}

  /** A goal's children, and its rule if the sheet states one. */
  public record Branch(Optional<Rule> rule, List<MatrixNode> children) implements Content {}

  /** Returns whether it is a goal. */
  public boolean isGoal() {
    return content instanceof Branch;
  }

  /** Returns its children; a criterion has none. */
  public List<MatrixNode> children() {
    return content instanceof Branch branch ? branch.children() : List.of();
  }

  /** Returns it and all below it, each before its children. */
  public Stream<MatrixNode> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(MatrixNode::all));
  }

  /** Returns the criteria at or below it. */
  public Stream<Criterion> criteria() {
    return all()
        .map(MatrixNode::content)
        .filter(Criterion.class::isInstance)
        .map(Criterion.class::cast);
  }
}
