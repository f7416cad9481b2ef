package org.moeworkbench.reqif;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.meta.DataPaths;

/** The names and identifiers that an export writes and an import knows again. */
final class Vocabulary {
  static final String PREFIX = "MOE.";
  static final String ID = PREFIX + "id";
  static final String RULE = PREFIX + "rule";
  static final String VARIABLE = PREFIX + "variable.";
  static final String FUNCTION = PREFIX + "function.";
  static final String USER = PREFIX + "user.";

  static final String TEXT = "ReqIF.Text";

  /** The identifier of every specification that 1.0 exported, and the start of the later ones. */
  private static final String SPECIFICATION = "moe.specification";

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

  /**
   * Returns what tells a model's exports from those of other models, and stays as it is edited. A
   * model has no identifier, so its file's name, its own name and its top goal's id stand for one.
   */
  static String modelKey(Assessment model) {
    String file = DataPaths.file(model).map(path -> String.valueOf(path.getFileName())).orElse("");
    String names = file + "\n" + model.getName() + "\n" + model.getRoot().getId();
    return UUID.nameUUIDFromBytes(names.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Returns the identifier of the one specification in a model's exports. */
  static String specification(String modelKey) {
    return SPECIFICATION + "." + modelKey;
  }

  /** Returns whether a specification is that of an export, and so stands for no goal. */
  static boolean isExportedSpecification(String identifier) {
    return identifier.equals(SPECIFICATION) || identifier.startsWith(SPECIFICATION + ".");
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
