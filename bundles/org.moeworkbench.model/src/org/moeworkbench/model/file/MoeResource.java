package org.moeworkbench.model.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.meta.FileOrigin;

/**
 * The EMF resource of a model file. EMF's own XML resource would drop references that do not
 * resolve and values that do not parse, so this one reads and writes through {@link FileOrigin}.
 */
@NonNullByDefault({})
final class MoeResource extends ResourceImpl {
  static {
    EValidator.Registry.INSTANCE.put(MoePackage.eINSTANCE, new EmfValidator());
  }

  MoeResource(URI uri) {
    super(uri);
  }

  /** Takes a model that was read. Its errors are listed and not thrown, so it can be repaired. */
  void hold(Assessment assessment) {
    getContents().add(assessment);
    listErrors(assessment);
  }

  private void listErrors(Assessment assessment) {
    getErrors().addAll(LoadError.of(assessment, String.valueOf(uri)));
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      hold(ModelReader.read(in, uri == null ? "model" : URI.decode(uri.lastSegment())));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(ModelFiles.bytes(assessment()));
    // Saving has emptied the list, and what was not repaired is in the file again.
    listErrors(assessment());
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    Map<Object, Object> all = new HashMap<>();
    Stream.of(defaultSaveOptions, options).filter(Objects::nonNull).forEach(all::putAll);
    boolean unsaved = isModified();
    // The bytes come first, so that a file that did not load is not even opened for writing.
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    save(buffer, all);
    byte[] content = buffer.toByteArray();
    SaveDestination destination = new SaveDestination(getURIConverter(), uri, all);
    try {
      if (all.get(OPTION_SAVE_ONLY_IF_CHANGED) == null || !destination.holds(content)) {
        destination.write(content);
        setTimeStamp(destination.timeStamp());
      }
      unsaved = false;
    } finally {
      setModified(unsaved);
    }
  }

  private Assessment assessment() throws IOException {
    if (getContents().size() == 1 && getContents().get(0) instanceof Assessment assessment) {
      return assessment;
    }
    throw new IOException(uri + " holds no assessment, so it is left as it is");
  }
}
