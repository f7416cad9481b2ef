package org.moeworkbench.model.meta;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.model.Assessment;

/**
 * What the file held for an object beyond its values: its line, its comments, and whatever could
 * not be read. Saving writes all of it back, so that a model with errors loses nothing.
 */
public final class FileOrigin extends AdapterImpl {
  /** Text that could not be read, why, and the line on which it stood. */
  public record Unread(String text, String reason, int line) {}

  private final int line;
  private final List<String> before = new ArrayList<>(0);
  private final List<String> inside = new ArrayList<>(0);
  private final List<String> after = new ArrayList<>(0);
  private final Map<String, Unread> attributes = new LinkedHashMap<>();
  private final List<Unread> content = new ArrayList<>(0);

  /** Makes the origin of an object that starts on a line. */
  public FileOrigin(int line) {
    this.line = line;
  }

  /** Returns an object's origin; an empty one, on line 0, if it did not come from a file. */
  public static FileOrigin of(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof FileOrigin origin) {
        return origin;
      }
    }
    return new FileOrigin(0);
  }

  /** Returns a deep copy of a model that keeps its origins and its file's place. */
  public static Assessment copy(Assessment assessment) {
    return copy(assessment, new EcoreUtil.Copier());
  }

  /** Does the same through a copier, which then maps each original to its copy. */
  public static Assessment copy(Assessment assessment, EcoreUtil.Copier copier) {
    Assessment copy = (Assessment) copier.copy(assessment);
    copier.copyReferences();
    copier.forEach((from, to) -> to.eAdapters().add(of(from).duplicate()));
    if (assessment.eResource() != null) {
      new ResourceImpl(assessment.eResource().getURI()).getContents().add(copy);
    }
    return copy;
  }

  /** Returns whether the file held something that could not be read. */
  public boolean hasUnread() {
    return !attributes.isEmpty() || !content.isEmpty();
  }

  /** Takes what could not be read from another origin. */
  public void setUnread(FileOrigin other) {
    attributes.clear();
    attributes.putAll(other.attributes);
    content.clear();
    content.addAll(other.content);
  }

  /** Returns a copy. */
  public FileOrigin duplicate() {
    FileOrigin copy = new FileOrigin(line);
    copy.before.addAll(before);
    copy.inside.addAll(inside);
    copy.after.addAll(after);
    copy.setUnread(this);
    return copy;
  }

  /** Returns the line on which the object started. */
  public int line() {
    return line;
  }

  /** Returns the comments above the object's element, as XML. */
  public List<String> before() {
    return before;
  }

  /** Returns the comments at the end of the element, as XML. */
  public List<String> inside() {
    return inside;
  }

  /** Returns the comments after the root element, as XML. */
  public List<String> after() {
    return after;
  }

  /** Returns the unknown attributes and those with unreadable values, by name. */
  public Map<String, Unread> attributes() {
    return attributes;
  }

  /** Returns unknown child elements and stray text, as XML. */
  public List<Unread> content() {
    return content;
  }

  /** A new value takes the place of one that could not be read. */
  @Override
  public void notifyChanged(@Nullable Notification change) {
    if (change != null
        && change.getFeature() instanceof EStructuralFeature feature
        && (change.getEventType() == Notification.SET
            || change.getEventType() == Notification.UNSET)) {
      attributes.remove(feature.getName());
    }
  }
}
