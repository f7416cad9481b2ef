package org.moeworkbench.ui.sheets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.grid.Cell;
import org.moeworkbench.ui.grid.Sheet;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/** Each user's function for each requirement. */
public final class FunctionSheet extends Sheet<@NonNull Requirement, @NonNull User> {
  private final FunctionPreview preview;

  /** Takes the preview in which the chosen function is drawn. */
  public FunctionSheet(Session session, FunctionPreview preview) {
    super(session, "requirement", "user");
    this.preview = preview;
  }

  @Override
  protected List<@NonNull Requirement> findRows() {
    return ModelQueries.nodes(session().assessment()).stream()
        .filter(Requirement.class::isInstance)
        .map(Requirement.class::cast)
        .toList();
  }

  @Override
  protected List<@NonNull User> findColumns() {
    return session().assessment().getUsers();
  }

  @Override
  protected Cell crossing(Requirement requirement, User user) {
    return Cell.of(Field.function(requirement, user))
        .numeric()
        .marked(
            ModelQueries.acceptance(requirement, user)
                .map(session().results()::problemsOf)
                .orElse(List.of()))
        .explained(
            "What this user accepts, such as ramp(best=8, worst=4) or >= 8; empty if they do not"
                + " care. Ctrl+Space lists the forms.");
  }

  @Override
  protected void addRow() {
    StudyEdits.addRow(session().assessment());
  }

  @Override
  protected void addColumn() {
    Edits.add(session().assessment(), MoePackage.Literals.USER);
  }

  @Override
  protected void chosen(
      Optional<@NonNull Requirement> row,
      int column,
      Optional<@NonNull User> element,
      Optional<String> typed) {
    Optional<User> user = column == 0 ? findColumns().stream().findFirst() : element;
    if (row.isEmpty() || user.isEmpty()) {
      preview.clear();
    } else {
      preview.show(
          row.get(),
          user.get(),
          () ->
              typed
                  .filter(text -> column > 0)
                  .orElseGet(Field.function(row.get(), user.get()).value()));
    }
  }
}
