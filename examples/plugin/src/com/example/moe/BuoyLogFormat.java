package com.example.moe;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingFormat;
import org.moeworkbench.tracks.spi.RecordingTable;

/**
 * An invented logger's format: a first line BUOYLOG, and then lines such as {@code FIX t=12 e=310
 * n=-45} in centimetres.
 */
public final class BuoyLogFormat implements RecordingFormat {
  private static final Pattern FIX = Pattern.compile("FIX t=(\\S+) e=(\\S+) n=(\\S+)");

  @Override
  public String name() {
    return "buoy log";
  }

  @Override
  public Optional<RecordingTable> open(RecordingFile file) {
    return file.firstLines().indexOf("BUOYLOG") == 0
        ? Optional.of(
            file.lineByLine(List.of("time [s]", "x [cm]", "y [cm]"), BuoyLogFormat::cells))
        : Optional.empty();
  }

  private static List<String> cells(String line) {
    if (!line.startsWith("FIX")) {
      return List.of();
    }
    Matcher fix = FIX.matcher(line);
    InputException.require(fix.matches(), "a fix needs t, e and n, in that order");
    return List.of(fix.group(1), fix.group(2), fix.group(3));
  }
}
