package org.moeworkbench.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Remembers the models that were opened last in this workspace. */
public final class RecentModels {
  private static final String KEY = "recent";
  private static final int MOST = 9;

  private RecentModels() {}

  private static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(RecentModels.class))
        .getDialogSettings();
  }

  /** Returns those that are still there, the latest first. */
  public static List<Path> list() {
    return Stream.ofNullable(settings().getArray(KEY))
        .flatMap(Stream::of)
        .map(Path::of)
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Puts a model first. */
  public static void add(Path model) {
    settings()
        .put(
            KEY,
            Stream.concat(Stream.of(model), list().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .toArray(String[]::new));
  }
}
