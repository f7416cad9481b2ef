package org.moeworkbench.model.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Words the paths of {@code --set} by names: {@code a.error.sd} becomes "System A › Error › sd".
 */
public final class SettingNames implements UnaryOperator<String> {
  private static final Map<String, String> PARAMETERS =
      Map.of("s", "width", "a", "width", "best", "fully acceptable at", "worst", "useless at");
  private final Map<String, Element> elements = new HashMap<>();

  /** Takes the names that a model has now. */
  public SettingNames(Assessment assessment) {
    ModelQueries.all(assessment, Element.class)
        .forEach(element -> elements.putIfAbsent(element.getId(), element));
  }

  @Override
  @NonNullByDefault({})
  public String apply(String path) {
    String[] steps = path.split("\\.");
    Element first = elements.get(steps[0]);
    if (first == null) {
      return path;
    }
    List<String> words = new ArrayList<>(List.of(Labels.text(first)));
    for (int i = 1; i < steps.length; i++) {
      Element element = elements.get(steps[i]);
      boolean isField = i == 1 && first.eClass().getEStructuralFeature(steps[i]) != null;
      boolean isReference =
          element instanceof Variable && i < 3
              || element instanceof User && i == 1
              || element instanceof Candidate && i == 1;
      words.add(
          isReference && !isField
              ? Labels.text(element)
              : isField
                  ? Names.fold(Labels.field(steps[i]))
                  : PARAMETERS.getOrDefault(steps[i], steps[i]));
    }
    return String.join(" › ", words);
  }
}
