package org.moeworkbench.ui.session;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPartSite;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.View;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.ItemProviders;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * One open model, shared by the editor's pages. All of it belongs to the UI thread, but for {@link
 * #snapshot}.
 */
public final class Session {
  /** What may have changed. */
  public enum Change {
    /** The model, so that its results are stale too. */
    MODEL,
    RESULTS,
    SELECTION,
    /** Only whether there is something to save. */
    TYPING,
    /** Only how far the evaluation has come. */
    PROGRESS
  }

  /** A copy of the model that a job may read, and the copy of each of its objects. */
  public record Snapshot(Assessment assessment, Map<EObject, EObject> copies) {
    /** Returns an original's copy. */
    public Optional<EObject> copyOf(EObject original) {
      return Optional.ofNullable(copies.get(original));
    }
  }

  private final Assessment assessment;
  private final IWorkbenchPartSite site;
  private final BasicCommandStack commands = new BasicCommandStack();
  private final AdapterFactoryEditingDomain domain =
      new AdapterFactoryEditingDomain(new ItemProviders(), commands);
  private final ModelCopies copies;

  /** Only loading leaves text unread, so no edit adds to these. */
  private final List<FileOrigin> partlyUnread;

  private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
  private final Set<Runnable> unfinished = new LinkedHashSet<>();
  private final Drafts drafts = new Drafts(this::holds);
  private final Consumer<FormWording.Place> navigator;
  private final LiveResults results;
  private List<EObject> selection = List.of();
  private @Nullable View view;
  private boolean open = true;

  /**
   * Opens a model that has a file.
   *
   * @param navigator turns the editor to a field
   */
  public Session(
      Assessment assessment, IWorkbenchPartSite site, Consumer<FormWording.Place> navigator) {
    this.navigator = navigator;
    this.assessment = assessment;
    this.site = site;
    copies = new ModelCopies(assessment);
    partlyUnread =
        ModelQueries.all(assessment, EObject.class).stream()
            .map(FileOrigin::of)
            .filter(FileOrigin::hasUnread)
            .toList();
    domain.getResourceSet().getResources().add(assessment.eResource());
    results = new LiveResults(this, site.getShell().getDisplay());
    commands.addCommandStackListener(
        event -> {
          selection = selection.stream().filter(this::holds).toList();
          results.startUntold();
          tell(Change.MODEL);
        });
  }

  /** Returns the model. Change it only through {@link #edit}. */
  public Assessment assessment() {
    return assessment;
  }

  /** Returns the editor's site. */
  public IWorkbenchPartSite site() {
    return site;
  }

  /** Returns the commands that have been done. */
  public BasicCommandStack commands() {
    return commands;
  }

  /** Returns the results. */
  public LiveResults results() {
    return results;
  }

  /** Returns whether an object is still part of the model. */
  public boolean holds(EObject object) {
    return EcoreUtil.isAncestor(assessment, object);
  }

  /**
   * Makes a change as one command that can be undone.
   *
   * @throws InputException from the change, after all that it did has been taken back
   */
  public void edit(String label, Runnable change) {
    Edit edit = new Edit(label, assessment, partlyUnread, drafts, change, copies);
    domain.getCommandStack().execute(edit);
    edit.rethrow();
  }

  /** Enters text into a field as one command. If it is refused it stays there as a draft. */
  public void enter(Field field, String typed) {
    edit("Set " + field.label(), () -> drafts.enter(field, typed, UnaryOperator.identity()));
  }

  /** Returns the texts that are not in the model. */
  public Drafts drafts() {
    return drafts;
  }

  /** Turns the editor to a field, and puts the focus there. */
  public void goTo(FormWording.Place place) {
    navigator.accept(place);
  }

  /** Returns a copy of the model. Any thread may ask. */
  public Snapshot snapshot() {
    return copies.fresh();
  }

  ModelCopies copies() {
    return copies;
  }

  /** Returns the selected objects. */
  public List<EObject> selection() {
    return selection;
  }

  /** Selects objects in every page and in the outline. */
  public void select(List<? extends EObject> objects) {
    if (!selection.equals(objects)) {
      finishTyping();
      selection = List.copyOf(objects);
      tell(Change.SELECTION);
    }
  }

  /** Returns the view whose MOEs are shown; nothing for the model's leading one. */
  public Optional<View> view() {
    View chosen = view;
    return chosen != null && holds(chosen) ? Optional.of(chosen) : Optional.empty();
  }

  /** Chooses the view whose MOEs are shown. */
  public void show(View chosen) {
    view = chosen;
    tell(Change.RESULTS);
  }

  /** Notes whether a control holds text that is not yet entered, and how to enter it. */
  public void setTyping(Runnable enter, boolean typing) {
    if (typing ? unfinished.add(enter) : unfinished.remove(enter)) {
      tell(Change.TYPING);
    }
  }

  /** Enters what is being typed. */
  public void finishTyping() {
    List.copyOf(unfinished).forEach(Runnable::run);
  }

  /** Returns whether there is something to save. */
  public boolean isDirty() {
    return commands.isSaveNeeded() || !unfinished.isEmpty();
  }

  /** Tells a listener of changes for as long as a widget lives. */
  public void listen(Widget owner, Consumer<Change> listener) {
    Consumer<Change> guarded =
        change -> {
          if (!owner.isDisposed()) {
            listener.accept(change);
          }
        };
    listeners.add(guarded);
    owner.addDisposeListener(event -> listeners.remove(guarded));
  }

  void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  /** Returns whether its editor still shows it. */
  public boolean isOpen() {
    return open;
  }

  /** Stops all work. */
  public void close() {
    open = false;
    listeners.clear();
    results.stop();
  }
}
