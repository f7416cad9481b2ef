package org.moeworkbench.reqif;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;

/** The names and identifiers that an export writes and an import knows again. */
final class Vocabulary {
  static final String PREFIX = "MOE.";
  static final String ID = PREFIX + "id";
  static final String RULE = PREFIX + "rule";
  static final String VARIABLE = PREFIX + "variable.";
  static final String FUNCTION = PREFIX + "function.";
  static final String USER = PREFIX + "user.";

  /** The identifier of an export's one specification, which stands for no goal. */
  static final String SPECIFICATION = "moe.specification";

  private static final Pattern XML_ID =
      Pattern.compile("(?!moe\\.)[A-Za-z_][\\w.-]*|moe\\.object\\.[\\w.-]+");

  private Vocabulary() {}

  /** Returns the attributes of an element that travel under their own names. */
  static List<EAttribute> attributes(Element element) {
    return element.eClass().getEAllAttributes().stream()
        .filter(
            field ->
                !(element instanceof Node)
                    || field != MoePackage.Literals.ELEMENT__NAME
                        && field != MoePackage.Literals.ELEMENT__TEXT)
        .toList();
  }

  /**
   * Returns each node's identifier: that of the other tool if XML allows it and it is unique, or
   * else one made from its id.
   */
  static Map<Node, String> identifiers(List<Node> nodes) {
    Map<Node, String> identifiers = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Node node : nodes) {
      String external = node.getExternalId();
      if (external != null && XML_ID.matcher(external).matches() && taken.add(external)) {
        identifiers.put(node, external);
      }
    }
    for (Node node : nodes) {
      for (String name = String.valueOf(node.getId());
          !identifiers.containsKey(node);
          name += ".own") {
        if (taken.add(identifier("object", name))) {
          identifiers.put(node, identifier("object", name));
        }
      }
    }
    return identifiers;
  }

  /** Returns an XML ID that differs for each kind and name. */
  static String identifier(String kind, String name) {
    StringBuilder id = new StringBuilder("moe." + kind + ".");
    name.codePoints()
        .forEach(
            c ->
                id.append(
                    c < 128 && Character.isLetterOrDigit(c) || c == '-' || c == '.'
                        ? Character.toString(c)
                        : "_" + Integer.toHexString(c) + "_"));
    return id.toString();
  }
}
