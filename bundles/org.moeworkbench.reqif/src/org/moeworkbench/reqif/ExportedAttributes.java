package org.moeworkbench.reqif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.meta.FieldValues;

/**
 * The attributes that an export gives a goal or requirement. A value is a text, or a Double for an
 * MOE.
 */
record ExportedAttributes(Findings findings) {
  /** Returns what the model says and what the evaluation found, by name. */
  Map<String, Object> of(Node node, AssessedNode assessed) {
    Map<String, Object> values = stated(node);
    values.put(
        Vocabulary.PREFIX + "status",
        assessed.isGoal() ? "goal" : assessed.variable() == null ? "not quantified" : "quantified");
    findings.model().views().stream()
        .filter(view -> findings.counts(view, assessed))
        .forEach(view -> putResults(values, assessed, view));
    values.values().removeIf(value -> value == null || value instanceof Double moe && moe.isNaN());
    return values;
  }

  /** Returns what the model says, by name. */
  static Map<String, Object> stated(Node node) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("ReqIF.ForeignID", node.getId());
    values.put(node instanceof Goal ? "ReqIF.ChapterName" : "ReqIF.Name", node.getName());
    values.put(Vocabulary.TEXT, node.getText());
    put(values, Vocabulary.PREFIX, node);
    values.put(Vocabulary.PREFIX + "weight", Numbers.exact(node.getWeight()));
    if (node instanceof Goal goal) {
      values.put(Vocabulary.RULE, goal.getRule().getLiteral());
    } else if (node instanceof Requirement requirement) {
      if (requirement.getVariable() != null) {
        put(values, Vocabulary.VARIABLE, requirement.getVariable());
      }
      for (Acceptance acceptance : requirement.getAcceptances()) {
        User user = acceptance.getUser();
        if (user != null) {
          values.put(Vocabulary.FUNCTION + user.getId(), acceptance.getFunction());
          values.put(Vocabulary.USER + user.getId(), user.getName());
        }
      }
    }
    return values;
  }

  private static void put(Map<String, Object> values, String prefix, Element element) {
    Vocabulary.attributes(element).stream()
        .filter(element::eIsSet)
        .forEach(field -> values.put(prefix + field.getName(), FieldValues.text(element, field)));
  }

  private void putResults(Map<String, Object> values, AssessedNode node, AssessedView view) {
    Outcome overall = findings.overall();
    List<AssessedSystem> systems = findings.model().systems();
    String viewId = view.id();
    for (AssessedSystem system : systems) {
      String whose = system.id() + "." + viewId;
      double moe = overall.mean(system, view, node);
      values.put(Vocabulary.PREFIX + "result." + whose, moe);
      Limits bounds = overall.bounds(system, view, node);
      if (bounds.high() - bounds.low() > Estimate.ROUNDING) {
        values.put(Vocabulary.PREFIX + "lower." + whose, bounds.low());
        values.put(Vocabulary.PREFIX + "upper." + whose, bounds.high());
      }
      if (!Double.isNaN(node.threshold())) {
        values.put(
            Vocabulary.PREFIX + "verdict." + whose, node.misses(bounds.low()) ? "missed" : "met");
      }
    }
    Judgement verdict = findings.verdict(overall, view, node);
    if (systems.size() > 1 && verdict.best().isPresent()) {
      values.put(
          Vocabulary.PREFIX + "best." + viewId,
          verdict.isSure() ? verdict.best().get() : "no clear winner");
    }
    if (node.parent() < 0) {
      values.put(Vocabulary.PREFIX + "answer." + viewId, String.join("\n", verdict.lines()));
    }
  }
}
