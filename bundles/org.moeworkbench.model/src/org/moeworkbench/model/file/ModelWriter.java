package org.moeworkbench.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/** Writes a model as XML: one element a line, in the metamodel's order. */
final class ModelWriter {
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  private ModelWriter() {}

  static String write(Assessment assessment) {
    ModelWriter writer = new ModelWriter();
    writer.element(assessment, "");
    writer.lines(FileOrigin.of(assessment).after(), "");
    return writer.out.toString();
  }

  /** An element's text keeps its line breaks and quotes as they are. */
  static String escapeText(String text) {
    return Xml.escape(text).replace("&#10;", "\n").replace("&quot;", "\"");
  }

  private void element(EObject object, String indent) {
    FileOrigin origin = FileOrigin.of(object);
    String tag = Metamodel.tag(object.eClass());
    lines(origin.before(), indent);
    out.append(indent).append('<').append(tag);
    if (object instanceof Assessment) {
      attribute("xmlns:moe", MoePackage.eNS_URI);
      attribute("formatVersion", Integer.toString(oldestFormat(object)));
    }
    List<String> texts = new ArrayList<>();
    for (EStructuralFeature field : Metamodel.fields(object.eClass())) {
      String value = text(object, field);
      if (!value.isEmpty() && Metamodel.get(field, "element") != null) {
        texts.add("<text>" + escapeText(value) + "</text>");
      } else if (!value.isEmpty()) {
        attribute(field.getName(), value);
      }
    }
    origin.attributes().forEach((name, unread) -> attribute(name, unread.text()));
    if (texts.isEmpty()
        && object.eContents().isEmpty()
        && origin.content().isEmpty()
        && origin.inside().isEmpty()) {
      out.append("/>\n");
      return;
    }
    out.append(">\n");
    String deeper = indent + "  ";
    lines(texts, deeper);
    EStructuralFeature section = null;
    for (EObject child : object.eContents()) {
      if (object instanceof Assessment && child.eContainingFeature() != section) {
        out.append('\n');
      }
      section = child.eContainingFeature();
      element(child, deeper);
    }
    lines(origin.content().stream().map(FileOrigin.Unread::text).toList(), deeper);
    lines(origin.inside(), deeper);
    out.append(indent).append("</").append(tag).append(">\n");
  }

  private static String text(EObject object, EStructuralFeature field) {
    if (!object.eIsSet(field)) {
      return "";
    }
    return object.eGet(field) instanceof Element target
        ? ReferenceText.of(object, target)
        : FieldValues.text(object, field);
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(Xml.escape(value)).append('"');
  }

  private void lines(List<String> lines, String indent) {
    lines.forEach(line -> out.append(indent).append(line).append('\n'));
  }

  /** Returns the oldest format that has all the features which a model uses. */
  private static int oldestFormat(EObject root) {
    Map<EClass, List<EStructuralFeature>> newer = new HashMap<>();
    int ofFeatures =
        ModelQueries.all(root, EObject.class).stream()
            .flatMapToInt(
                object ->
                    newer.computeIfAbsent(object.eClass(), ModelWriter::addedLater).stream()
                        .filter(feature -> isWritten(object, feature))
                        .mapToInt(feature -> Metamodel.since(feature, object.eGet(feature))))
            .max()
            .orElse(1);
    return newer.keySet().stream().mapToInt(Metamodel::since).reduce(ofFeatures, Math::max);
  }

  private static List<EStructuralFeature> addedLater(EClass type) {
    return type.getEAllStructuralFeatures().stream().filter(Metamodel::hasGrown).toList();
  }

  private static boolean isWritten(EObject object, EStructuralFeature feature) {
    return object.eIsSet(feature) && (feature.isMany() || !text(object, feature).isEmpty())
        || FileOrigin.of(object).attributes().containsKey(feature.getName());
  }
}
