package org.moeworkbench.io.xlsx;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** A cell as the file holds it. */
record StoredCell(String type, int style, String value, @Nullable String formula) {
  /** Reads the element to its end. */
  static StoredCell read(XMLStreamReader xml) throws XMLStreamException {
    String type = XlsxPackage.attribute(xml, "t");
    int style = Integer.parseInt("0" + XlsxPackage.attribute(xml, "s"));
    String value = "";
    String formula = null;
    while (XlsxPackage.nextInside(xml, "c")) {
      if (xml.getLocalName().equals("f")) {
        formula = xml.getElementText();
      } else if (xml.getLocalName().equals("v")) {
        value = xml.getElementText().strip();
      } else if (xml.getLocalName().equals("is")) {
        value = XlsxPackage.richText(xml);
      }
    }
    return new StoredCell(type, style, value, formula);
  }

  /** A formula that was never calculated is not one whose result is empty text. */
  boolean isUncalculated() {
    return value.isEmpty() && formula != null && !type.equals("str");
  }

  boolean isNumber() {
    return !value.isEmpty() && (type.isEmpty() || type.equals("n"));
  }

  String text(List<String> strings, NumberStyles styles) {
    if (value.isEmpty()) {
      return isUncalculated() ? "=" + formula : "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "", "n" -> styles.text(value, style);
      case "d" -> value.replaceFirst("^(1899-12-3[01])?T", "");
      default -> value;
    };
  }
}
