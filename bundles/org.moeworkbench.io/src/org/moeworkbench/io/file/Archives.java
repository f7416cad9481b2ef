package org.moeworkbench.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.moeworkbench.math.InputException;

/** Guards against an archive that unpacks to far more than it seems. */
public final class Archives {
  private Archives() {}

  /**
   * Refuses a zip file whose entries claim, or turn out, to hold more than so many bytes in all.
   */
  public static void requireUnpacksWithin(Path file, long limit) throws IOException {
    String refusal =
        file + ": the archive unpacks to more than the limit of " + (limit >> 20) + " MB; split it";
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      InputException.require(zip.stream().mapToDouble(ZipEntry::getSize).sum() <= limit, refusal);
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(block); read >= 0; read = in.read(block)) {
            total += read;
            InputException.require(total <= limit, refusal);
          }
        }
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new InputException(file + ": the archive is damaged or cut short; save it again");
    }
  }
}
