package org.moeworkbench.design.sirius;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.design.layout.Arrangement;
import org.moeworkbench.design.layout.HierarchyDiagram;

/** Keeps diagrams tidy: within each edit that changes their boxes, and on Arrange All. */
public final class AutoLayout implements IExecutableExtensionFactory {
  /** After Sirius's own triggers have made the shapes. */
  private static final int PRIORITY = 20;

  /** What a person changes by dragging, which is left as they made it. */
  private static final Set<String> BY_HAND = Set.of("width", "height", "arrangeConstraints");

  /** An edge's route, which Sirius also sets by itself, just after the edit that reconnects it. */
  private static final Set<String> ROUTE = Set.of("points", "id", "sourceAnchor", "targetAnchor");

  /**
   * Whether no one has touched anything since the last arrangement. A box that moves then is moved
   * by Sirius, to its grid or to the middle of the window, and is put back. At other times it was
   * dragged, and is pinned.
   */
  private static final AtomicBoolean SETTLING = new AtomicBoolean(true);

  static void install(Foreign session) {
    session
        .get("getEventBroker")
        .call(
            "addLocalTrigger",
            Foreign.type("emf.transaction.NotificationFilter").constant("NOT_TOUCH"),
            Foreign.type("sirius.business.api.session.ModelChangeTrigger")
                .implement(
                    Map.of(
                        "priority", arguments -> PRIORITY,
                        "localChangesAboutToCommit",
                            arguments ->
                                afterChanges(Sirius.domain(session), arguments.get(0).members()))));
  }

  /** Notes that a person has touched a key or the mouse. */
  static void watchInput() {
    Stream.of(SWT.MouseDown, SWT.KeyDown)
        .forEach(type -> Display.getCurrent().addFilter(type, event -> SETTLING.set(false)));
  }

  private static Foreign afterChanges(EditingDomain domain, List<Foreign> notifications) {
    Set<EObject> reshaped = new LinkedHashSet<>();
    Set<EObject> moved = new LinkedHashSet<>();
    for (Foreign each : notifications) {
      Notification change = (Notification) each.value();
      if (change.getNotifier() instanceof EObject owner
          && change.getFeature() instanceof EStructuralFeature feature
          && !BY_HAND.contains(feature.getName())
          && (SETTLING.get() || !ROUTE.contains(feature.getName()))) {
        if (Set.of("x", "y").contains(feature.getName()) && !SETTLING.get()) {
          Optional.ofNullable(owner.eContainer()).ifPresent(moved::add);
        } else {
          reshaped.add(EcoreUtil.getRootContainer(owner));
        }
      }
    }
    List<Arrangement.Change> changes = new ArrayList<>();
    moved.stream()
        .filter(
            shape ->
                !reshaped.contains(EcoreUtil.getRootContainer(shape))
                    && HierarchyDiagram.holding(shape).isPresent())
        .forEach(shape -> Arrangement.pinning(shape).ifPresent(changes::add));
    reshaped.forEach(
        root ->
            HierarchyDiagram.holding(root)
                .ifPresent(
                    diagram -> {
                      SETTLING.set(true);
                      changes.addAll(Arrangement.of(diagram, true));
                    }));
    CompoundCommand tidying = new CompoundCommand("Arrange");
    changes.forEach(
        change ->
            tidying.append(
                new SetCommand(domain, change.owner(), change.feature(), change.value())));
    Foreign options = Foreign.type("sirius.ext.base.Options");
    return tidying.isEmpty() ? options.get("newNone") : options.get("newSome", tidying);
  }

  /** Returns GMF's provider of layouts for our diagrams. */
  @Override
  public Object create() {
    Foreign operation = Foreign.type("gmf.runtime.diagram.ui.services.layout.ILayoutNodeOperation");
    return Foreign.type("gmf.runtime.diagram.ui.services.layout.ILayoutNodeProvider")
        .implement(
            Map.of(
                "provides",
                    arguments ->
                        ((Class<?>) operation.value()).isInstance(arguments.get(0).value())
                            && diagram(arguments.get(0).get("getLayoutNodes")).isPresent(),
                "canLayoutNodes", arguments -> true,
                "layoutLayoutNodes",
                    arguments ->
                        (Runnable)
                            () ->
                                arrange(
                                    diagram(arguments.get(0)).orElseThrow(),
                                    isArrangeAll(arguments))))
        .value();
  }

  /**
   * Sirius also arranges a selection, and new shapes by itself, for which it names other kinds of
   * layout.
   */
  private static boolean isArrangeAll(List<Foreign> arguments) {
    return arguments.get(1).value().equals(false)
        && "DEFAULT".equals(((IAdaptable) arguments.get(2).value()).getAdapter(String.class));
  }

  private static Optional<HierarchyDiagram> diagram(Foreign layoutNodes) {
    return layoutNodes.members().stream()
        .findFirst()
        .flatMap(node -> node.call("getNode"))
        .flatMap(shape -> HierarchyDiagram.holding(shape.object()));
  }

  private static void arrange(HierarchyDiagram diagram, boolean all) {
    SETTLING.set(true);

    Arrangement.of(diagram, !all)
        .forEach(change -> change.owner().eSet(change.feature(), change.value()));
  }
}
