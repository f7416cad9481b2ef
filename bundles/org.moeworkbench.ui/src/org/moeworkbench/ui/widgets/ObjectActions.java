package org.moeworkbench.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.edit.CopiedObjects;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.session.Session;

/** Add, rename, delete, copy, paste and move, for the selection of any tree or diagram. */
public final class ObjectActions {
  /** What was last copied, in any editor. */
  private static Optional<CopiedObjects> clipboard = Optional.empty();

  private final Session session;
  private final Supplier<List<EObject>> selection;
  private final List<EClass> types;
  private final Runnable rename;
  private final Map<String, IAction> standard = new LinkedHashMap<>();

  /**
   * @param types the classes that can be added here
   * @param rename lets the user type the selected object's name
   */
  public ObjectActions(
      Session session, Supplier<List<EObject>> selection, List<EClass> types, Runnable rename) {
    this.session = session;
    this.selection = selection;
    this.types = types;
    this.rename = rename;
    BooleanSupplier some =
        () -> !selection.get().isEmpty() && !selection.get().contains(session.assessment());
    add(
        IWorkbenchCommandConstants.FILE_RENAME,
        "Re&name",
        () -> selection.get().size() == 1,
        rename);
    add(
        IWorkbenchCommandConstants.EDIT_CUT,
        "Cu&t",
        some,
        () -> {
          CopiedObjects clipping = new CopiedObjects(selection.get());
          clipboard = delete(false) ? Optional.of(clipping) : clipboard;
        });
    add(
        IWorkbenchCommandConstants.EDIT_COPY,
        "&Copy",
        some,
        () -> clipboard = Optional.of(new CopiedObjects(selection.get())));
    add(
        IWorkbenchCommandConstants.EDIT_PASTE,
        "&Paste",
        () -> clipboard.flatMap(clipping -> clipping.parentNear(anchor())).isPresent(),
        this::paste);
    add(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete", some, () -> delete(true));
  }

  private void add(String command, String label, BooleanSupplier enabled, Runnable work) {
    IAction action = action(label, enabled, work);
    action.setActionDefinitionId(command);
    standard.put(command, action);
  }

  /** Returns an action that asks each time whether it is enabled. */
  public static IAction action(String label, BooleanSupplier enabled, Runnable work) {
    return new Action(label) {
      @Override
      public boolean isEnabled() {
        return enabled.getAsBoolean();
      }

      @Override
      public void run() {
        if (isEnabled()) {
          work.run();
        }
      }
    };
  }

  private EObject anchor() {
    return selection.get().isEmpty() ? session.assessment() : selection.get().get(0);
  }

  /**
   * Returns the selected object, or the nearest above it, that can take a new object of a class.
   */
  private Optional<EObject> parentFor(EClass type) {
    Stream<EObject> upward = Stream.iterate(anchor(), Objects::nonNull, EObject::eContainer);
    return Stream.concat(upward, Stream.ofNullable(session.assessment().getRoot()))
        .filter(parent -> Edits.slot(parent, type).isPresent())
        .findFirst();
  }

  /** Returns the actions that add an object, as far as they apply to the selection. */
  public List<IAction> additions() {
    return types.stream()
        .filter(type -> parentFor(type).isPresent())
        .map(
            type -> {
              IAction action =
                  action("Add " + Names.fold(Labels.kind(type)), () -> true, () -> add(type));
              action.setImageDescriptor(ImageDescriptor.createFromURL(Labels.icon(type)));
              return action;
            })
        .toList();
  }

  /** Adds an object near the selection, selects it, and lets the user name it. */
  public void add(EClass type) {
    List<EObject> added = new ArrayList<>();
    parentFor(type)
        .ifPresent(
            parent ->
                session.edit(
                    "Add " + Names.fold(Labels.kind(type)),
                    () -> added.add(Edits.add(parent, type))));
    session.select(added);
    rename.run();
  }

  private void paste() {
    List<EObject> pasted = new ArrayList<>();
    clipboard.ifPresent(
        clipping ->
            clipping
                .parentNear(anchor())
                .ifPresent(
                    parent ->
                        session.edit("Paste", () -> pasted.addAll(clipping.pasteInto(parent)))));
    session.select(pasted);
  }

  /** Deletes the selection. A cut takes a goal's branch along without a question. */
  public boolean delete(boolean askForBranches) {
    List<EObject> chosen = selection.get();
    if (chosen.isEmpty() || chosen.contains(session.assessment())) {
      return false;
    }
    EObject parent = chosen.get(0).eContainer();
    if (!DeletionPrompt.delete(
        session, chosen, askForBranches || !(chosen.get(0) instanceof Node))) {
      return false;
    }
    session.select(session.holds(parent) ? List.of(parent) : List.of());
    return true;
  }

  private IAction shift(String label, int step) {
    EObject object = anchor();
    List<?> siblings =
        selection.get().size() == 1
                && object.eContainer() != null
                && object.eContainer().eGet(object.eContainingFeature()) instanceof List<?> list
            ? list
            : List.of();
    int place = siblings.indexOf(object) + step;
    return action(
        label,
        () -> place >= 0 && place < siblings.size(),
        () ->
            session.edit(
                "Move", () -> Edits.move(object, object.eContainer(), place + (step > 0 ? 1 : 0))));
  }

  /**
   * Gives a control the context menu, and while it has the focus the Edit menu's commands and their
   * keys.
   */
  public void install(Control control) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          additions().forEach(menu::add);
          menu.add(new Separator());
          standard.values().forEach(menu::add);
          menu.add(new Separator());
          menu.add(shift("Move &up\tAlt+Up", -1));
          menu.add(shift("Move do&wn\tAlt+Down", 1));
        });
    control.setMenu(menu.createContextMenu(control));
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.ALT
              && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
            event.doit = false;
            shift("", event.keyCode == SWT.ARROW_UP ? -1 : 1).run();
          }
        });
    Map<String, Runnable> commands = new HashMap<>();
    standard.forEach((command, action) -> commands.put(command, action::run));
    FocusHandlers.install(control, session.site(), commands);
  }
}
