package org.moeworkbench.spreadsheet.merge;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Element;

/** What a merge has done to a model, and what it has left. */
public final class MergeLog {
  /** What happened to an element. */
  public enum Kind {
    ADDED,
    CHANGED,
    /** The sheet has another weight, function, threshold or rule, and the model's stays. */
    KEPT,
    /** The sheet no longer has it. It stays in the model. */
    MISSING
  }

  /** One change, to the element with an id. */
  public record Change(Kind kind, String id, String detail) {
    @Override
    public String toString() {
      return Names.fold(kind.name()) + " " + id + (detail.isEmpty() ? "" : ": " + detail);
    }
  }

  private final List<Change> changes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  void add(Kind kind, Element element, String detail) {
    changes.add(new Change(kind, String.valueOf(element.getId()), detail));
  }

  void warn(String place, String doubtAndFix) {
    warnings.add(place + ": " + doubtAndFix);
  }

  /** Returns the changes, in the sheet's order. */
  public List<Change> changes() {
    return List.copyOf(changes);
  }

  /** Returns what the user should look into. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns how many changes are of a kind. */
  public long count(Kind kind) {
    return changes.stream().filter(change -> change.kind == kind).count();
  }

  /** Returns whether the model differs from what it was. */
  public boolean altersModel() {
    return count(Kind.ADDED) + count(Kind.CHANGED) > 0;
  }
}
