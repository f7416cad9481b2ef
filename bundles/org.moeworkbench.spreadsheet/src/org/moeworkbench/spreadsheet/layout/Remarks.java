package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayList;
import java.util.List;

/** What the user is told of how a sheet was read. */
public record Remarks(List<String> notes, List<String> warnings) {
  /** Starts with none. */
  public Remarks() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  /** Returns a copy that can grow by itself. */
  public Remarks copy() {
    return new Remarks(new ArrayList<>(notes), new ArrayList<>(warnings));
  }

  /** Adds a sentence. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a doubt about a place. */
  public void warn(String place, String doubtAndFix) {
    warnings.add(place + ": " + doubtAndFix);
  }
}
