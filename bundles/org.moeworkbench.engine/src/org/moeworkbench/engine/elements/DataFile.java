package org.moeworkbench.engine.elements;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.math.InputException;

/** A file as it was when a plan was made. The path may end in a workbook's sheet. */
public record DataFile(Path path, long size, FileTime modified) {
  /** Looks at a file. */
  public static DataFile of(Path path) {
    Path file = Workbook.file(path);
    try {
      return new DataFile(path, Files.size(file), Files.getLastModifiedTime(file));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Returns the file's SHA-256, and refuses if it is no longer the one that was evaluated. */
  public String sha256() {
    InputException.require(
        equals(of(path)), path + ": the file has changed since it was read; evaluate again");
    try (DigestInputStream in =
        new DigestInputStream(
            Files.newInputStream(Workbook.file(path)), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
