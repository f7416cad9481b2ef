package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.io.table.TabbedText;

/** The system's clipboard. */
public final class Clipboards {
  private Clipboards() {}

  /** Copies rows of cells, as a spreadsheet takes them. */
  public static void copy(List<List<String>> rows) {
    String text = TabbedText.of(rows);
    // SWT refuses empty text, and a line break pastes as an empty cell.
    put(text.isEmpty() ? System.lineSeparator() : text, TextTransfer.getInstance());
  }

  /** Copies a picture. */
  static void copy(ImageData picture) {
    put(picture, ImageTransfer.getInstance());
  }

  private static void put(Object content, Transfer kind) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns its text, if it holds any. */
  public static Optional<String> text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text
          ? Optional.of(text)
          : Optional.empty();
    } finally {
      clipboard.dispose();
    }
  }
}
