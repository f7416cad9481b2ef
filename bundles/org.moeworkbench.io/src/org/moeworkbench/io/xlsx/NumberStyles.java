package org.moeworkbench.io.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamReader;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;

/** Turns a cell's number into text: a date or a time if its style shows it as one. */
final class NumberStyles {
  private static final double MILLIS_IN_A_DAY = 86_400_000;

  /** The first day that no spreadsheet shows as a date, in the year 10000. */
  private static final double LAST_DAY = 2_958_466;

  /** Quoted text, an escaped character, padding, fill, and colours, conditions or locales. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|General");

  /** What a format shows beside the digits: quoted or escaped text, or a currency. */
  private static final Pattern SHOWN =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^\\]]*\\]|\\[[^\\]]*\\]|[_*].|([€$£])");

  private final Map<Integer, String> formats = new HashMap<>();
  private final boolean from1904;
  private final BitSet dates = new BitSet();

  NumberStyles(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Reads the part that holds the styles. */
  void load(XlsxPackage archive, String part) throws IOException {
    Map<Integer, String> codes = new HashMap<>();
    archive.visit(
        part,
        element -> {
          if (element.getLocalName().equals("numFmt")) {
            codes.put(formatId(element), XlsxPackage.attribute(element, "formatCode"));
          } else if (element.getLocalName().equals("cellXfs")) {
            for (int style = 0; XlsxPackage.nextInside(element, "cellXfs"); ) {
              if (element.getLocalName().equals("xf")) {
                int id = formatId(element);
                formats.put(style, codes.getOrDefault(id, id == 9 || id == 10 ? "0%" : ""));
                dates.set(
                    style++, codes.containsKey(id) ? showsDate(codes.get(id)) : isBuiltInDate(id));
              }
            }
            return false;
          }
          return true;
        });
  }

  private static int formatId(XMLStreamReader element) {
    return Integer.parseInt("0" + XlsxPackage.attribute(element, "numFmtId"));
  }

  static boolean showsDate(String code) {
    return LITERAL.matcher(code).replaceAll("").matches("(?is).*[ymdhs].*");
  }

  /** Beside the western ones, there are those of East Asian and Thai editions. */
  private static boolean isBuiltInDate(int id) {
    return id >= 14 && id <= 22
        || id >= 27 && id <= 36
        || id >= 45 && id <= 47
        || id >= 50 && id <= 58
        || id >= 71 && id <= 81;
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  /** Returns a number in full, followed by the per cent sign or known unit that its style shows. */
  String withUnit(String digits, int style) {
    double number = Double.parseDouble(digits);
    if (!Double.isFinite(number)) {
      throw new NumberFormatException(digits);
    }
    String code = formats.getOrDefault(style, "").split(";", -1)[0];
    String bare = LITERAL.matcher(code).replaceAll("");
    if (bare.contains("%")) {
      return Numbers.exact(BigDecimal.valueOf(number).movePointRight(2).doubleValue()) + " %";
    }
    String unit =
        SHOWN
            .matcher(code)
            .results()
            .flatMap(part -> IntStream.rangeClosed(1, part.groupCount()).mapToObj(part::group))
            .filter(Objects::nonNull)
            .collect(Collectors.joining())
            .replaceAll("[\\s\\h]", "");
    // A comma after the digits shows thousands, so the unit is not that of the stored number.
    boolean scaled = bare.matches(".*[0#],+[^0#]*");
    return Numbers.exact(number) + (Units.isKnown(unit) && !scaled ? " " + unit : "");
  }

  String text(String digits, int style) {
    BigDecimal number = new BigDecimal(digits.strip());
    double days = number.doubleValue();
    if (!dates.get(style) || days < 0 || days >= LAST_DAY) {
      String text = number.toString();
      // A fourth decimal shows that the point is no mark of thousands.
      return number.scale() == 3 && !text.contains("E") ? text + "0" : text;
    }
    // A date is a count of days, good to about a microsecond; spreadsheets keep milliseconds.
    long millis = Math.round(days * MILLIS_IN_A_DAY);
    if (millis < 366 * MILLIS_IN_A_DAY) {
      return String.format(
          Locale.ROOT,
          "%02d:%02d:%06.3f",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis % 60_000 / 1000.0);
    }
    return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
        .atStartOfDay()
        .plus(Duration.ofMillis(millis))
        .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }
}
