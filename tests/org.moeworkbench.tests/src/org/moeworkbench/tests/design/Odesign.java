package org.moeworkbench.tests.design;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.tests.Moe;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A viewpoint file read as plain XML, since Sirius is not at hand, and what is wrong in it. */
final class Odesign {
  /** A migration stamp. Sirius refuses one newer than itself, and without one changes defaults. */
  private static final String STAMP = "12.0.0.201704030900";

  private static final Pattern CALL =
      Pattern.compile("aql:([\\w.]+)\\.(\\w+)\\((.*)\\)|service:(\\w+)");
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']+)'\\]|\\.(\\d+))?");
  private static final Pattern EXPRESSION =
      Pattern.compile(".*Expression|precondition|message|canEdit");

  private final Element root;
  private final List<Element> elements;
  private final Set<Method> offered = new HashSet<>();
  private final Set<Method> called = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  Odesign(String xml) throws Exception {
    root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    elements = below(root);
    require(root.getTagName().equals("description:Group"), "root", root.getTagName());
    require(root.getAttribute("version").equals(STAMP), "version", root.getAttribute("version"));
    elements.stream()
        .filter(e -> e.hasAttribute("qualifiedClassName"))
        .forEach(e -> load(e.getAttribute("qualifiedClassName")));
    for (Element element : elements) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        check(element, attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
      }
    }
  }

  static String text(String kind) {
    return Moe.read(
        Moe.ROOT.resolve("bundles/org.moeworkbench.design/description/" + kind + ".odesign"));
  }

  List<String> faults() {
    return faults;
  }

  /** Returns the public methods of the service classes. */
  Set<Method> offered() {
    return offered;
  }

  /** Returns those that some expression calls. */
  Set<Method> called() {
    return called;
  }

  /** Returns whether a fragment such as {@code //@a[name='b']/@c.0} leads to an element. */
  boolean resolves(String fragment) {
    return find(fragment).isPresent();
  }

  private Optional<Element> find(String fragment) {
    Optional<Element> at = Optional.of(root);
    for (String text : fragment.substring(2).split("/")) {
      Matcher step = STEP.matcher(text);
      at =
          at.filter(parent -> step.matches())
              .flatMap(
                  parent ->
                      below(parent).stream()
                          .filter(
                              child ->
                                  child.getParentNode() == parent
                                      && child.getTagName().equals(step.group(1)))
                          .filter(
                              child ->
                                  step.group(2) == null
                                      || child.getAttribute("name").equals(step.group(2)))
                          .skip(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)))
                          .findFirst());
    }
    return at;
  }

  private void load(String name) {
    try {
      Class<?> type = Class.forName(name);
      type.getConstructor();
      Stream.of(type.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .forEach(offered::add);
    } catch (ReflectiveOperationException e) {
      faults.add("service class " + name);
    }
  }

  private void check(Element element, String attribute, String value) {
    if (value.startsWith("//")) {
      Stream.of(value.split(" ")).forEach(path -> require(resolves(path), "reference", path));
    } else if (attribute.endsWith("Class") && !attribute.equals("useDomainClass")) {
      require(eClass(value) != null, "class", value);
    } else if (attribute.startsWith("icon")) {
      require(Files.exists(Moe.ROOT.resolve("bundles" + value)), "icon", value);
    } else if (attribute.equals("href")) {
      require(value.equals(MoePackage.eNS_URI + "#/"), "metamodel", value);
    } else if (value.startsWith("feature:")) {
      require(
          value.equals("feature:eContainer") || hasFeature(element, value.substring(8)),
          "feature",
          value);
    } else if (EXPRESSION.matcher(attribute).matches()
        && !value.matches("\\d+|What[\\w ]+|Such as.*|var:(self|candidate)|aql:false")) {
      checkCall(element, value);
    }
  }

  /** Every other expression is one call of a service, on variables and literals. */
  private void checkCall(Element element, String expression) {
    Matcher call = CALL.matcher(expression);
    if (!call.matches()) {
      faults.add("expression " + expression);
      return;
    }
    String name = call.group(4) != null ? call.group(4) : call.group(2);
    List<String> arguments =
        call.group(4) != null
            ? List.of("self")
            : List.of((call.group(1) + ", " + call.group(3)).split(", "));
    List<Method> methods =
        offered.stream()
            .filter(
                method ->
                    method.getName().equals(name) && method.getParameterCount() == arguments.size())
            .toList();
    require(methods.size() == 1, "service", expression);
    called.addAll(methods);
    for (String argument : arguments) {
      if (argument.matches("'[A-Z].*'")) {
        require(eClass("model::" + argument.replace("'", "")) != null, "class", argument);
      } else if (argument.matches("'.+'") && !name.matches("titleFor|askField")) {
        require(hasFeature(element, argument.replace("'", "")), "feature", argument);
      } else if (!argument.matches("'.*'|true|false")) {
        require(
            variables(element).contains(argument.replaceAll("\\.target$", "")),
            "variable",
            argument);
      }
    }
  }

  /** Returns those that Sirius always binds, and those that the enclosing tool declares. */
  private static Set<String> variables(Element element) {
    Set<String> names = new HashSet<>(Set.of("self", "diagram"));
    enclosing(element, e -> e.getTagName().matches("ownedTools|directEdit|create|delete"))
        .ifPresent(
            tool ->
                below(tool)
                    .forEach(
                        part ->
                            names.add(
                                part.getAttribute("mask").equals("{0}")
                                    ? "arg0"
                                    : part.getAttribute("name"))));
    enclosing(element, e -> e.hasAttribute("iterator"))
        .ifPresent(loop -> names.addAll(List.of(loop.getAttribute("iterator"), "newValue")));
    enclosing(element, e -> e.getTagName().equals("intersection"))
        .ifPresent(cell -> names.addAll(List.of("lineSemantic", "columnSemantic")));
    return names;
  }

  /**
   * A mapping's expression is about its class; a tool's, about those of the mappings that use it.
   */
  private boolean hasFeature(Element element, String feature) {
    Element owner =
        enclosing(
                element, e -> e.hasAttribute("domainClass") || e.getTagName().equals("ownedTools"))
            .orElseThrow();
    List<Element> mappings =
        owner.hasAttribute("domainClass")
            ? List.of(owner)
            : elements.stream()
                .filter(
                    mapping ->
                        Stream.of("labelDirectEdit", "deletionDescription")
                            .filter(mapping::hasAttribute)
                            .anyMatch(
                                use -> find(mapping.getAttribute(use)).equals(Optional.of(owner))))
                .toList();
    return !mappings.isEmpty()
        && mappings.stream()
            .map(mapping -> eClass(mapping.getAttribute("domainClass")))
            .allMatch(type -> type != null && type.getEStructuralFeature(feature) != null);
  }

  private static EClass eClass(String name) {
    // Sirius matches any object only to the bare name.
    if (name.equals("EObject")) {
      return EcorePackage.Literals.EOBJECT;
    }
    return MoePackage.eINSTANCE.getEClassifiers().stream()
        .filter(type -> name.equals(MoePackage.eNAME + "::" + type.getName()))
        .map(EClass.class::cast)
        .findAny()
        .orElse(null);
  }

  private static Optional<Element> enclosing(Element element, Predicate<Element> wanted) {
    if (wanted.test(element)) {
      return Optional.of(element);
    }
    return element.getParentNode() instanceof Element parent
        ? enclosing(parent, wanted)
        : Optional.empty();
  }

  private static List<Element> below(Element element) {
    NodeList all = element.getElementsByTagName("*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  private void require(boolean holds, String kind, String text) {
    if (!holds) {
      faults.add(kind + " " + text);
    }
  }
}
