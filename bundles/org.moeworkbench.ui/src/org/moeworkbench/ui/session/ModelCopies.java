package org.moeworkbench.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.FileOrigin;

/**
 * Copies of an open model for jobs to read. Its monitor is held while the model changes.
 *
 * <p>Copying a large model takes longer than scoring an edit, so one copy is lent out again and
 * again, and is brought up to date for as long as only values are edited.
 */
final class ModelCopies {

  /** A copy, with the attributes of the model that have changed since it was up to date. */
  private static final class Spare {
    private final Session.Snapshot snapshot;
    private final Set<Map.Entry<EObject, EAttribute>> outdated = new HashSet<>();
    private boolean isLent;

    Spare(Session.Snapshot snapshot) {
      this.snapshot = snapshot;
    }

    void update() {
      for (Map.Entry<EObject, EAttribute> place : outdated) {
        EObject copy = snapshot.copyOf(place.getKey()).orElseThrow();
        if (place.getKey().eIsSet(place.getValue())) {
          copy.eSet(place.getValue(), place.getKey().eGet(place.getValue()));
        } else {
          copy.eUnset(place.getValue());
        }
      }
      outdated.clear();
    }
  }

  /** Earlier results word their warnings with these, so they must stay as they are in a copy. */
  private static final List<EAttribute> NAMES =
      List.of(MoePackage.Literals.ELEMENT__ID, MoePackage.Literals.ELEMENT__NAME);

  private final Assessment assessment;
  private @Nullable Spare spare;

  ModelCopies(Assessment assessment) {
    this.assessment = assessment;
  }

  /** Returns a copy that is the caller's to keep. */
  Session.Snapshot fresh() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Assessment copy;
    synchronized (this) {
      copy = FileOrigin.copy(assessment, copier);
    }
    return new Session.Snapshot(copy, copier);
  }

  /** Lends a copy to a reader, who must not change it. */
  <T> T read(Function<Session.Snapshot, T> reader) {
    Spare lent = lend();
    T result = reader.apply(lent.snapshot);
    // A reader that is stopped may leave threads behind, so its copy is never lent again.
    synchronized (this) {
      lent.isLent = false;
    }
    return result;
  }

  private synchronized Spare lend() {
    Spare known = spare;
    Spare lent = known == null || known.isLent ? new Spare(fresh()) : known;
    lent.update();
    lent.isLent = true;
    spare = lent;
    return lent;
  }

  /** Notes changes that have just been made or taken back. */
  synchronized void follow(ChangeDescription changes) {
    Spare known = spare;
    if (known == null) {
      return;
    }
    for (EObject object : changes.getObjectChanges().keySet()) {
      for (FeatureChange change : changes.getObjectChanges().get(object)) {
        if (change.getFeature() instanceof EAttribute attribute
            && !NAMES.contains(attribute)
            && known.snapshot.copyOf(object).isPresent()) {
          known.outdated.add(Map.entry(object, attribute));
        } else {
          forget();
        }
      }
    }
  }

  /** Has the next reader get a new copy. */
  synchronized void forget() {
    spare = null;
  }
}
