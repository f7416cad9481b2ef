package org.moeworkbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;
import org.xml.sax.Attributes;

/**
 * Builds a model from XML as the metamodel directs, and keeps in {@link FileOrigin} what does not
 * fit.
 */
final class ModelReader implements Xml.Listener {
  private record Link(EObject owner, EReference reference, String id) {}

  private record Slot(EReference reference, EClass type) {}

  private final Assessment assessment = MoeFactory.eINSTANCE.createAssessment();
  private final Map<EClass, Map<String, Slot>> slots = new HashMap<>();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final List<Link> links = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean inText;
  private int line;

  /** How deep the reader is inside an element that it does not know, and why it does not. */
  private int foreignDepth;

  private String foreignReason = "";

  private ModelReader() {}

  static Assessment read(InputStream in, String name) throws IOException {
    ModelReader reader = new ModelReader();
    Xml.parse(in, name, reader);
    FileOrigin.of(reader.assessment).after().addAll(reader.remarks);
    reader.resolve();
    return reader.assessment;
  }

  @Override
  public void start(String name, Attributes attributes, int startLine) {
    InputException.require(!inText, "<text> holds plain text only; write < as &lt;");
    if (foreignDepth > 0) {
      startForeign(name, attributes);
      return;
    }
    keepStrayText();
    line = startLine;
    if (open.isEmpty()) {
      requireKnownFormat(name, attributes);
      enter(assessment, attributes);
      return;
    }
    EObject parent = open.getFirst();
    Map<String, Slot> known = slots.computeIfAbsent(parent.eClass(), ModelReader::slots);
    Slot slot = known.get(name);
    EStructuralFeature words =
        name.equals("text") ? parent.eClass().getEStructuralFeature(name) : null;
    if (words != null && !parent.eIsSet(words) && attributes.getLength() == 0) {
      inText = true;
    } else if (slot != null && slot.reference.isMany()) {
      EObject child = EcoreUtil.create(slot.type);
      enter(child, attributes);
      add(parent.eGet(slot.reference), child);
    } else if (slot != null && !parent.eIsSet(slot.reference)) {
      EObject child = EcoreUtil.create(slot.type);
      enter(child, attributes);
      parent.eSet(slot.reference, child);
    } else {
      foreignReason =
          words != null
              ? "only one plain <text> may stand here; join them"
              : slot != null
                  ? "there is a top goal already; put both under one <goal>"
                  : "<"
                      + Names.cut(name, 80)
                      + "> cannot stand here"
                      + Names.suggest(name, known.keySet());
      startForeign(name, attributes);
    }
  }

  @SuppressWarnings("unchecked")
  private static void add(Object list, EObject child) {
    ((InternalEList<EObject>) list).addUnique(child);
  }

  private static Map<String, Slot> slots(EClass type) {
    Map<String, Slot> byTag = new LinkedHashMap<>();
    for (EReference reference : type.getEAllContainments()) {
      Metamodel.concrete(reference)
          .forEach(child -> byTag.put(Metamodel.tag(child), new Slot(reference, child)));
    }
    return byTag;
  }

  private static void requireKnownFormat(String name, Attributes attributes) {
    InputException.require(
        name.matches("(.*:)?Assessment"),
        "this is not a model: it starts with <"
            + Names.cut(name, 80)
            + ">, not <moe:Assessment>; 'moe init' writes one to start from");
    String version = Objects.requireNonNullElse(attributes.getValue("formatVersion"), "").strip();
    InputException.require(
        version.matches("[1-9][\\d.]{0,8}"),
        "the model does not say its format; add formatVersion=\"1\" to <moe:Assessment>");
    InputException.require(
        version.matches("[1-" + ModelFiles.FORMAT_VERSION + "](\\.0)?"),
        "the file has format version "
            + version
            + ", from a newer MOE Workbench; this one reads up to version "
            + ModelFiles.FORMAT_VERSION
            + ", so upgrade it");
  }

  private void enter(EObject object, Attributes attributes) {
    FileOrigin origin = new FileOrigin(line);
    origin.before().addAll(remarks);
    remarks.clear();
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      String value = attributes.getValue(i);
      try {
        if (object != assessment || !name.equals("formatVersion") && !name.equals("xmlns:moe")) {
          set(object, name, value);
        }
      } catch (InputException e) {
        origin.attributes().put(name, new FileOrigin.Unread(value, e.getMessage(), line));
      }
    }
    object.eAdapters().add(origin);
    open.push(object);
  }

  private void set(EObject object, String name, String value) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    if (feature instanceof EAttribute attribute) {
      object.eSet(attribute, FieldValues.parse(attribute, value));
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      if (!value.isBlank()) {
        links.add(new Link(object, reference, value.strip()));
      }
    } else {
      throw new InputException(
          "unknown attribute"
              + Names.suggest(
                  name,
                  Metamodel.fields(object.eClass()).stream()
                      .map(EStructuralFeature::getName)
                      .toList()));
    }
  }

  private void startForeign(String name, Attributes attributes) {
    foreignDepth++;
    text.append('<').append(name);
    for (int i = 0; i < attributes.getLength(); i++) {
      text.append(' ')
          .append(attributes.getQName(i))
          .append("=\"")
          .append(Xml.escape(attributes.getValue(i)))
          .append('"');
    }
    text.append('>');
  }

  @Override
  public void end(String name) {
    EObject object = open.getFirst();
    if (inText) {
      object.eSet(
          object.eClass().getEStructuralFeature(name), text.isEmpty() ? null : text.toString());
      text.setLength(0);
      inText = false;
    } else if (foreignDepth > 0) {
      text.append("</").append(name).append('>');
      if (--foreignDepth == 0) {
        FileOrigin.of(object)
            .content()
            .add(new FileOrigin.Unread(text.toString(), foreignReason, line));
        text.setLength(0);
      }
    } else {
      keepStrayText();
      FileOrigin.of(open.pop()).inside().addAll(remarks);
      remarks.clear();
    }
  }

  @Override
  public void text(String piece) {
    text.append(foreignDepth > 0 ? ModelWriter.escapeText(piece) : piece);
  }

  @Override
  public void remark(String xml) {
    if (foreignDepth > 0) {
      text.append(xml);
    } else {
      remarks.add(xml);
    }
  }

  private void keepStrayText() {
    String stray = text.toString().replace('\u00a0', ' ').strip();
    text.setLength(0);
    if (!stray.isEmpty()) {
      String reason =
          "stray text " + Names.quote(stray) + "; put it in an attribute, a <text> or a comment";
      FileOrigin.of(open.getFirst())
          .content()
          .add(new FileOrigin.Unread(ModelWriter.escapeText(stray), reason, line));
    }
  }

  private void resolve() {
    List<Element> elements = ModelQueries.all(assessment, Element.class);
    Map<EClass, Map<String, Element>> byType = new HashMap<>();
    Map<String, String> reasons = new HashMap<>();
    for (Link link : links) {
      EClass type = link.reference.getEReferenceType();
      Map<String, Element> targets =
          byType.computeIfAbsent(
              type,
              key ->
                  elements.stream()
                      .filter(element -> type.isInstance(element) && element.getId() != null)
                      .collect(
                          Collectors.toMap(
                              Element::getId,
                              element -> element,
                              (first, second) -> first,
                              LinkedHashMap::new)));
      Element target = targets.get(link.id);
      if (target != null) {
        link.owner.eSet(link.reference, target);
      } else {
        // Each suggestion compares with every id, so a file full of wrong ids gets only the first
        // few.
        String unknown = "unknown " + Metamodel.noun(type) + " " + Names.quote(link.id);
        String reason =
            ReferenceText.leadsElsewhere(link.id)
                ? unknown
                    + "; a model is one file, so copy that element into this one and give its id"
                : reasons.size() < 200
                    ? reasons.computeIfAbsent(
                        unknown, key -> key + Names.suggest(link.id, targets.keySet()))
                    : unknown;
        FileOrigin origin = FileOrigin.of(link.owner);
        origin
            .attributes()
            .put(link.reference.getName(), new FileOrigin.Unread(link.id, reason, origin.line()));
      }
    }
  }
}
