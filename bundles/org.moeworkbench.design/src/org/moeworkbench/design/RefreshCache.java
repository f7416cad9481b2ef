package org.moeworkbench.design;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.edit.Edits;

/**
 * Something worked out from a model and its data files, which one refresh asks for at every box. It
 * is kept until the model changes, and for a moment at most, since files change unannounced.
 */
public final class RefreshCache<T> {
  /** How long a value is kept. */
  public static final Duration LIFE = Duration.ofMillis(500);

  private final Function<Assessment, T> work;

  /** Makes a memo that serves any number of models. */
  public RefreshCache(Function<Assessment, T> work) {
    this.work = work;
  }

  /** Returns the value for the model that holds an object. */
  @SuppressWarnings("unchecked")
  public T of(EObject object) {
    Assessment assessment = Edits.assessment(object);
    Store store = (Store) EcoreUtil.getExistingAdapter(assessment, Store.class);
    if (store == null) {
      store = new Store();
      assessment.eAdapters().add(store);
    }
    Kept kept = store.values.get(this);
    if (kept == null || System.nanoTime() - kept.since > LIFE.toNanos()) {
      kept = new Kept(Objects.requireNonNull(work.apply(assessment)), System.nanoTime());
      store.values.put(this, kept);
    }
    return (T) kept.value;
  }

  private record Kept(Object value, long since) {}

  @NonNullByDefault({})
  private static final class Store extends EContentAdapter {
    private final Map<RefreshCache<?>, Kept> values = new ConcurrentHashMap<>();

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Store.class;
    }

    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      values.clear();
    }
  }
}
