package org.moeworkbench.ui.tests;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Works GTK's own dialogs, which block the workbench's thread and have no controls to find. */
final class FileChooser {
  private FileChooser() {}

  /** Chooses every file in a folder, once a dialog with that title opens. */
  static CompletableFuture<Void> chooseAll(String title, Path folder) {
    return goTo(title, folder, "key Home ctrl+a sleep 0.3 key alt+o");
  }

  static CompletableFuture<Void> chooseFolder(String title, Path folder) {
    return goTo(title, folder, "sleep 0");
  }

  private static CompletableFuture<Void> goTo(String title, Path folder, String then) {
    return CompletableFuture.runAsync(
        () -> {
          xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
          xdotool("sleep 1 key ctrl+l sleep 0.3".split(" "));
          xdotool("type", "--", folder + "/");
          // Delete drops what the dialog has completed by itself.
          xdotool(
              ("sleep 0.7 key Delete sleep 0.3 key Return sleep 1 " + then + " sleep 2")
                  .split(" "));
          // A dialog that is still open would hang the test, where it should fail.
          xdotool(
              "search",
              "--onlyvisible",
              "--name",
              title,
              "windowactivate",
              "key",
              "Escape",
              "Escape");
        });
  }

  private static void xdotool(String... words) {
    Hands.start(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new))
        .onExit()
        .join();
  }
}
