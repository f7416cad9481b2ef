package org.moeworkbench.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes the EMF resources of {@code *.moe} files. */
public final class MoeResourceFactory extends ResourceFactoryImpl {
  @Override
  @NonNullByDefault({})
  public Resource createResource(URI uri) {
    return new MoeResource(uri);
  }
}
