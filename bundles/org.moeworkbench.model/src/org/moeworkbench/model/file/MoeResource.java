package org.moeworkbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;

/**
 * The EMF resource of a model file. EMF's own XML resource would drop references that do not
 * resolve and values that do not parse, so this one reads and writes through {@link Origin}.
 */
@NonNullByDefault({})
final class MoeResource extends ResourceImpl {
  MoeResource(URI uri) {
    super(uri);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      getContents()
          .add(ModelReader.read(in, uri == null ? "model" : URI.decode(uri.lastSegment())));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(ModelFiles.bytes(assessment()));
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    // Asked first, so that a file that did not load is not even opened for writing.
    Assessment assessment = assessment();
    if (!uri.isFile()) {
      super.save(options);
      return;
    }
    try {
      ModelFiles.save(assessment, Path.of(uri.toFileString()));
      setModified(false);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private Assessment assessment() throws IOException {
    if (getContents().size() == 1 && getContents().get(0) instanceof Assessment assessment) {
      return assessment;
    }
    throw new IOException(uri + " holds no assessment, so it is left as it is");
  }
}
