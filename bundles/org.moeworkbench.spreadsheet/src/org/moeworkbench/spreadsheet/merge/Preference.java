package org.moeworkbench.spreadsheet.merge;

import org.moeworkbench.model.Element;

/** Whose weights, functions, thresholds and rules hold where a sheet and a model differ. */
public enum Preference {
  MODEL,
  SHEET;

  /** Settles one difference, and logs it. */
  void settle(
      MergeLog log, Element element, String what, String model, String sheet, Runnable takeSheets) {
    if (this == SHEET) {
      takeSheets.run();
      log.add(MergeLog.Kind.CHANGED, element, what + " " + sheet + ", was " + model);
    } else {
      log.add(MergeLog.Kind.KEPT, element, what + " " + model + ", where the sheet has " + sheet);
    }
  }
}
