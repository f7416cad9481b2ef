package org.moeworkbench.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.moeworkbench.math.text.Numbers;

/** Writes CSV at full precision, in which a user's text cannot become a spreadsheet's formula. */
public final class CsvOutput {
  private final CsvWriter writer;

  /** Starts a file with its header. The caller closes the stream, after {@link #finish}. */
  public CsvOutput(OutputStream out, String... header) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
    row((Object[]) header);
  }

  /** Writes numbers and texts. NaN gives an empty cell. */
  public void row(Object... cells) {
    writer.writeRecord(Arrays.stream(cells).map(CsvOutput::text).toArray(String[]::new));
  }

  /** Writes out what is buffered. */
  public void finish() throws IOException {
    writer.flush();
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numbers.exact(number);
    }
    if (cell instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    String text = cell.toString();
    String bare = text.stripLeading();
    return cell instanceof String && !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
