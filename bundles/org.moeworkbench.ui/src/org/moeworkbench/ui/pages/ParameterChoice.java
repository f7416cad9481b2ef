package org.moeworkbench.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.edit.SettingNames;

/**
 * A searchable choice among a model's numbers. Typing narrows the list to those whose names hold
 * every word.
 */
final class ParameterChoice extends ContentProposalAdapter {
  private static final int MOST_LISTED = 200;
  private final Text text;
  private Map<String, VariedParameter> byName = Map.of();

  /**
   * @param chosen is told of a number that is taken from the list
   */
  ParameterChoice(Text text, Consumer<VariedParameter> chosen) {
    super(text, new TextContentAdapter(), null, null, null);
    this.text = text;
    text.setMessage("Type to search, or press Down");
    setProposalAcceptanceStyle(PROPOSAL_REPLACE);
    setContentProposalProvider(
        (contents, position) ->
            matches(byName.containsKey(contents) ? "" : contents)
                .limit(MOST_LISTED)
                .map(
                    name ->
                        new ContentProposal(
                            name,
                            name
                                + (Double.isNaN(byName.get(name).present())
                                    ? ""
                                    : " = " + byName.get(name).show(byName.get(name).present())),
                            null))
                .toArray(IContentProposal[]::new));
    addContentProposalListener(
        (IContentProposalListener)
            proposal -> Stream.ofNullable(byName.get(proposal.getContent())).forEach(chosen));
    text.addListener(SWT.MouseUp, event -> openProposalPopup());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN && !isProposalPopupOpen()) {
            event.doit = false;
            openProposalPopup();
          }
        });
  }

  private Stream<String> matches(String search) {
    List<String> words = List.of(Names.fold(search).split("[\\s›]+"));
    return byName.keySet().stream()
        .filter(
            name ->
                words.stream()
                    .allMatch(Names.fold(name + " " + byName.get(name).path())::contains));
  }

  /** Returns a model's numbers by their names, which takes time. */
  static Map<String, VariedParameter> byName(Assessment assessment) {
    SettingNames naming = new SettingNames(assessment);
    List<Map.Entry<String, VariedParameter>> named =
        VariedParameter.all(assessment)
            .takeWhile(parameter -> Cancellation.proceed())
            .map(parameter -> Map.entry(naming.apply(parameter.path()), parameter))
            .toList();
    Map<String, Long> uses =
        named.stream().collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.counting()));
    Map<String, VariedParameter> byName = new LinkedHashMap<>();
    for (Map.Entry<String, VariedParameter> each : named) {
      String name = each.getKey();
      byName.put(
          uses.get(name) == 1 ? name : name + " (" + each.getValue().path() + ")", each.getValue());
    }
    return byName;
  }

  /** Offers numbers by their names, and stays with the chosen one if it has been renamed. */
  void offer(Map<String, VariedParameter> offered) {
    VariedParameter before = byName.get(text.getText());
    byName = offered;
    if (before != null) {
      offered.forEach(
          (name, parameter) -> {
            if (parameter.path().equals(before.path()) && !text.getText().equals(name)) {
              text.setText(name);
            }
          });
    }
  }

  /**
   * Returns the path of the one number that the text names; or else the text, which may be a path
   * itself.
   */
  String path() {
    String typed = text.getText().strip();
    List<String> found =
        byName.containsKey(typed) ? List.of(typed) : matches(typed).limit(2).toList();
    return found.size() == 1 && !typed.isEmpty() ? byName.get(found.get(0)).path() : typed;
  }
}
