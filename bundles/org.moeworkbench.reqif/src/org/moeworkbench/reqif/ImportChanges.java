package org.moeworkbench.reqif;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * What an import did.
 *
 * @param unchanged how many goals and requirements of the file were in the model as they are
 * @param notQuantified how many of the model's requirements have no variable
 */
public record ImportChanges(
    ReqifFile file,
    List<Change> changes,
    int unchanged,
    long notQuantified,
    List<String> warnings) {
  /** What happened to a goal or requirement. */
  public enum Kind {
    ADDED,
    CHANGED,
    MOVED,
    /** The file no longer has it. It stays in the model. */
    MISSING
  }

  /** One change, to the node with an id. */
  public record Change(Kind kind, String id, String detail) {
    @Override
    public String toString() {
      return Names.fold(kind.name()) + " " + id + (detail.isEmpty() ? "" : ": " + detail);
    }
  }

  /** Returns how many nodes had a change of a kind. */
  public long count(Kind kind) {
    return changes.stream()
        .filter(change -> change.kind == kind)
        .map(Change::id)
        .distinct()
        .count();
  }

  /** Returns whether the model differs from what it was. */
  public boolean altersModel() {
    return changes.stream().anyMatch(change -> change.kind != Kind.MISSING);
  }

  /** Returns the summary. */
  public List<String> sentences() {
    ReqifFile.Counts counts = file.counts();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        file.path().getFileName()
            + " holds "
            + Numbers.count(counts.objects(), "object")
            + ", "
            + Numbers.count(counts.specifications(), "specification")
            + ", "
            + Numbers.count(counts.relations(), "relation")
            + " and "
            + Numbers.count(counts.xhtmlValues(), "XHTML value")
            + ".");
    sentences.add(
        "Goals and requirements: "
            + count(Kind.ADDED)
            + " added, "
            + count(Kind.CHANGED)
            + " changed, "
            + count(Kind.MOVED)
            + " moved, "
            + unchanged
            + " unchanged"
            + (count(Kind.MISSING) > 0
                ? ", " + count(Kind.MISSING) + " missing from the file and kept."
                : "."));
    if (notQuantified > 0) {
      sentences.add(
          Numbers.count(notQuantified, "requirement")
              + " not quantified: the MOE leaves each out until it has a variable and a user"
              + " function.");
    }
    return sentences;
  }
}
