package org.moeworkbench.spreadsheet;

import java.util.List;
import org.moeworkbench.spreadsheet.merge.MergeLog;

/**
 * What an import did, in the words that every front end shows.
 *
 * @param first whether the model had no requirement before
 */
public record ImportReport(
    MergeLog log, boolean first, List<String> sentences, List<String> warnings) {
  /** Returns a line for each change; none for a first import, where all is new. */
  public List<String> changeLines() {
    return first ? List.of() : log.changes().stream().map(Object::toString).toList();
  }

  /** Returns whether the sheet states something that the model has not taken. */
  public boolean keptDifferences() {
    return log.count(MergeLog.Kind.KEPT) > 0;
  }
}
