package org.moeworkbench.design;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.moeworkbench.design.sirius.Sirius;

/**
 * Gives Sirius the viewpoints that the installation can show. Sirius makes one of these when it
 * starts; its extension point asks for a {@link Plugin}, but this is not the bundle's activator.
 */
public final class Registration extends Plugin {
  private static final String AQL = Sirius.CORE + ".common.acceleo.aql";

  /** Registers with the Sirius that is running. */
  public Registration() {
    register(
        bundle -> Platform.getBundle(bundle) != null, Sirius::register, new WorkbenchPrompts());
    Sirius.extend();
  }

  /**
   * Registers each viewpoint whose kind of representation is installed, and says what is amiss.
   *
   * @param installed whether there is a bundle of a name
   * @param registry takes a file's path in this bundle, and answers whether it could be read
   */
  public static void register(
      Predicate<String> installed, Predicate<String> registry, Prompts prompts) {
    if (!installed.test(AQL)) {
      // Sirius itself would show empty diagrams and log nothing.
      prompts.warn(
          "The MOE diagrams and tables need AQL, which this Sirius lacks. Install \"Sirius Support"
              + " for AQL\" ("
              + AQL
              + ") from the Sirius update site. Until then a diagram opens empty, and saving it"
              + " loses its layout.");
      return;
    }
    for (String kind : List.of("diagram", "table")) {
      String path = "description/" + kind + ".odesign";
      if (installed.test(Sirius.CORE + "." + kind) && !registry.test(path)) {
        prompts.warn(
            "This version of Sirius cannot read the MOE "
                + kind
                + " viewpoint. The Error Log says why.");
      }
    }
  }
}
