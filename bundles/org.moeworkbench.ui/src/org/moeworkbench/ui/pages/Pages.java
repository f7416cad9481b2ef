package org.moeworkbench.ui.pages;

import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.View;
import org.moeworkbench.ui.results.ResultsPanel;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Panel;

/** The editor's pages, in order. */
public enum Pages {
  STUDY("Study", true, StudyPanel::new),
  REQUIREMENTS("Requirements", true, RequirementsPanel::new),
  DIAGRAM("Diagram", true, DiagramPanel::new),
  USERS("Users", false, UsersPanel::new),
  VARIABLES("Variables", false, VariablesPanel::new),
  SYSTEMS("Systems", false, SystemsPanel::new),
  SCENARIOS("Scenarios", false, ScenariosPanel::new),
  RESULTS("Results", true, ResultsPanel::new),
  WHAT_IF("What if", true, WhatIfPanel::new);

  private final String title;
  private final boolean hasView;
  private final BiFunction<Composite, Session, Panel> maker;

  Pages(String title, boolean hasView, BiFunction<Composite, Session, Panel> maker) {
    this.title = title;
    this.hasView = hasView;
    this.maker = maker;
  }

  /** Returns the page on which an object is edited. */
  public static Pages of(EObject object) {
    EObject top = object;
    while (top.eContainer() != null && !(top.eContainer() instanceof Assessment)) {
      top = top.eContainer();
    }
    return top instanceof View
        ? USERS
        : top instanceof Variable
            ? VARIABLES
            : top instanceof Candidate
                ? SYSTEMS
                : top instanceof Scenario ? SCENARIOS : REQUIREMENTS;
  }

  /** Returns its title. */
  public String title() {
    return title;
  }

  /** Returns whether it shows the MOEs of one view. */
  public boolean hasView() {
    return hasView;
  }

  /** Makes its content in a parent with a grid of one column. */
  public Panel create(Composite parent, Session session) {
    return maker.apply(parent, session);
  }
}
