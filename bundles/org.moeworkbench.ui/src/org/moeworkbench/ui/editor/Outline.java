package org.moeworkbench.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Node;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.ObjectTree;

/** The Outline view's page: the model's elements, with the editor's selection. */
final class Outline extends Page implements IContentOutlinePage {
  private final Consumer<EObject> reveal;
  private Optional<Session> session = Optional.empty();
  private @Nullable Composite frame;

  /**
   * @param reveal turns the editor to an object's page
   */
  Outline(Consumer<EObject> reveal) {
    this.reveal = reveal;
  }

  void show(Optional<Session> open) {
    session = open;
    Composite parent = frame;
    if (parent == null || parent.isDisposed()) {
      return;
    }
    Controls.clear(parent);
    open.ifPresent(
        present -> {
          ObjectTree tree =
              new ObjectTree(
                  parent,
                  SWT.NONE,
                  present,
                  row ->
                      (row instanceof EObject object ? object : present.assessment())
                          .eContents().stream()
                              .filter(Element.class::isInstance)
                              .sorted(Comparator.comparing(child -> !(child instanceof Node)))
                              .toList());
          Tree control = Controls.named(tree.viewer().getTree(), "outline");
          control.addListener(
              SWT.Selection,
              event ->
                  tree.selection().stream()
                      .findFirst()
                      .ifPresent(
                          object -> {
                            reveal.accept(object);
                            control.setFocus();
                          }));
          present.listen(control, tree::refresh);
          tree.expand();
        });
    parent.layout();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite own = new Composite(parent, SWT.NONE);
    own.setLayout(new FillLayout());
    frame = own;
    show(session);
  }

  @Override
  public @Nullable Control getControl() {
    return frame;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(frame).setFocus();
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(session.map(Session::selection).orElse(List.of()));
  }

  @Override
  @NonNullByDefault({})
  public void setSelection(ISelection selection) {
    // The session holds the selection.
  }

  @Override
  @NonNullByDefault({})
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    // Others learn of the selection from the session.
  }

  @Override
  @NonNullByDefault({})
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    // None was kept.
  }
}
