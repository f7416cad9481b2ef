package org.moeworkbench.simulation.provider;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.program.Program;
import org.moeworkbench.engine.program.RunInput;
import org.moeworkbench.engine.program.RunSeries;
import org.moeworkbench.engine.program.RunStore;
import org.moeworkbench.engine.recorded.RunFiles;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.simulation.SensorPicture;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.simulation.TestBedFiles;

/**
 * A tracker that is a program of the user's own. It finds a run's plots and bearings, and leaves
 * its tracks. The truth is put beside them only afterwards.
 *
 * @param stream of the random numbers of its plots
 */
record ProgramTracker(
    int system, Program program, RunInput input, TestBed bed, long stream, RunFiles files)
    implements RunSeries {
  private interface Content {
    void write(OutputStream out) throws IOException;
  }

  private static byte[] bytes(Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  @Override
  public Map<String, byte[]> furtherInputs(int run) {
    SensorPicture picture = bed.observe(input.seed(), run, stream);
    return Map.of(
        "plots.csv",
        bytes(out -> TestBedFiles.plots(bed, picture, out)),
        "bearings.csv",
        bytes(out -> TestBedFiles.bearings(bed, picture, out)));
  }

  @Override
  public void accept(int run, Path folder) {
    read(folder);
  }

  /** Returns a run that is kept. */
  Evidence.Run kept(int run) {
    return read(RunStore.folderOf(this, run));
  }

  /** Equal plots could come from another truth, so a kept one is never trusted. */
  private Evidence.Run read(Path folder) {
    Path file = folder.resolve(RunFiles.TRUTH);
    byte[] truth = bytes(out -> TestBedFiles.states(bed.truth(), out));
    try {
      if (!Files.isRegularFile(file) || !Arrays.equals(truth, Files.readAllBytes(file))) {
        AtomicFiles.write(file, out -> out.write(truth));
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    return files.read(system, folder);
  }
}
