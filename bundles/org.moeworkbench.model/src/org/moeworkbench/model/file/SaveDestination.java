package org.moeworkbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;

/** The place to which a converter sends a resource's bytes. */
record SaveDestination(URIConverter converter, URI uri, Map<Object, Object> options) {
  /** Returns whether it holds exactly these bytes already. */
  boolean holds(byte[] content) {
    try (InputStream in = converter.createInputStream(uri, options)) {
      return Arrays.equals(content, in.readNBytes(content.length + 1));
    } catch (IOException absent) {
      return false;
    }
  }

  /** Writes through the converter, or in one atomic step where that would just open a file. */
  void write(byte[] content) throws IOException {
    URI place = converter.normalize(uri);
    if (!opensStreamsAsEmfDoes()
        || converter.getURIHandler(place).getClass() != FileURIHandlerImpl.class) {
      try (OutputStream out = converter.createOutputStream(uri, options)) {
        out.write(content);
      }
      return;
    }
    try {
      AtomicFiles.write(FileFaults.path(place.toFileString()), out -> out.write(content));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns when it was last written, as far as the converter knows. */
  long timeStamp() {
    Map<String, Set<String>> request =
        Map.of(URIConverter.OPTION_REQUESTED_ATTRIBUTES, Set.of(URIConverter.ATTRIBUTE_TIME_STAMP));
    return converter.getAttributes(uri, request).get(URIConverter.ATTRIBUTE_TIME_STAMP)
            instanceof Long time
        ? time
        : URIConverter.NULL_TIME_STAMP;
  }

  private boolean opensStreamsAsEmfDoes() {
    return Stream.of(converter.getClass().getMethods())
        .filter(method -> method.getName().equals("createOutputStream"))
        .allMatch(method -> method.getDeclaringClass() == ExtensibleURIConverterImpl.class);
  }
}
