package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.moeworkbench.ui.widgets.Clipboards;

/** Real keys and clicks, which reach the workbench through the X server as a user's do. */
final class Hands {
  private static final long PATIENCE_MILLIS = Long.getLong("moe.patience", 60_000);
  private static final long CLICK_PATIENCE_MILLIS = 3_000;
  private final Display display;
  private int clicks;
  private Point lastClick = new Point(-1, -1);

  Hands(Display display) {
    this.display = display;
  }

  /** Runs the event loop until a condition holds. */
  void await(BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      assertTrue(System.currentTimeMillis() < end, "waited in vain");
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  void pause(long millis) {
    long end = System.currentTimeMillis() + millis;
    await(() -> System.currentTimeMillis() > end);
  }

  static Process start(String... command) {
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void xdotool(String... words) {
    Process process =
        start(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new));
    await(() -> !process.isAlive());
    assertEquals(0, process.exitValue(), String.join(" ", words));
    // The server answers this only after it has sent every earlier event.
    display.getCursorLocation();
    await(() -> !display.readAndDispatch());
  }

  /** Presses keys by their X names, with spaces between them, as in "ctrl+a Delete". */
  void press(String keys) {
    xdotool(("key --delay 8 " + keys.strip()).split(" +"));
  }

  /** Types text, in which a tab is Tab and a line break is Enter. */
  void type(String text) {
    xdotool("type", "--delay", "8", "--", text.replace('\n', '\r'));
  }

  void click(Point at) {
    click(at, 1, 1);
  }

  void click(Point at, int button, int times) {
    avoidDoubleClick(at);
    clicks++;
    untilReleased(
        times,
        "mousemove",
        "" + at.x,
        "" + at.y,
        "click",
        "--repeat",
        "" + times,
        "--delay",
        "20",
        "" + button);
  }

  void drag(Point from, Point to) {
    avoidDoubleClick(from);
    xdotool("mousemove", "" + from.x, "" + from.y, "mousedown", "1", "sleep", "0.1");
    untilReleased(
        1,
        "mousemove",
        "" + (from.x + to.x) / 2,
        "" + (from.y + to.y) / 2,
        "sleep",
        "0.05",
        "mousemove",
        "" + to.x,
        "" + to.y,
        "sleep",
        "0.05",
        "mouseup",
        "1");
  }

  /** The window manager sees a click first, so it may arrive after xdotool has ended. */
  private void untilReleased(int times, String... words) {
    int[] released = {0};
    Listener counter = event -> released[0]++;
    display.addFilter(SWT.MouseUp, counter);
    display.addFilter(SWT.MenuDetect, counter);
    xdotool(words);
    long end = System.currentTimeMillis() + CLICK_PATIENCE_MILLIS;
    await(() -> released[0] >= times || System.currentTimeMillis() > end);
    display.removeFilter(SWT.MouseUp, counter);
    display.removeFilter(SWT.MenuDetect, counter);
  }

  int clicks() {
    return clicks;
  }

  /** Puts text on the clipboard from another program, as a spreadsheet would. */
  void copyElsewhere(String text) {
    Process owner = start("xclip", "-selection", "clipboard");
    try (OutputStream in = owner.getOutputStream()) {
      in.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    await(() -> !owner.isAlive() && Clipboards.text().equals(Optional.of(text)));
  }

  /** Returns what another program gets from the clipboard, in some format. */
  byte[] pasteElsewhere(String format) {
    Process reader = start("xclip", "-selection", "clipboard", "-o", "-t", format);
    CompletableFuture<byte[]> content =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return reader.getInputStream().readAllBytes();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    await(content::isDone);
    return content.join();
  }

  static Point centre(Rectangle box) {
    return new Point(box.x + box.width / 2, box.y + box.height / 2);
  }

  static Point centre(Control control) {
    return centre(control.getDisplay().map(control.getParent(), null, control.getBounds()));
  }

  private void avoidDoubleClick(Point at) {
    if (Math.hypot(at.x - lastClick.x, at.y - lastClick.y) < 10) {
      pause(display.getDoubleClickTime() + 50);
    }
    lastClick = at;
  }
}
