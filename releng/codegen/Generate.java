import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model and edit code into src-gen. The one argument is the bundles' folder. */
final class Generate {
  private static final String MODEL = "org.moeworkbench.model";

  public static void main(String[] arguments) throws IOException {
    Path bundles = Path.of(arguments[0]).toAbsolutePath();
    for (String name : List.of(MODEL, MODEL + ".edit")) {
      EcorePlugin.getPlatformResourceMap()
          .put(name, URI.createFileURI(bundles.resolve(name) + "/"));
      delete(bundles.resolve(name).resolve("src-gen"));
      delete(bundles.resolve(name).resolve("plugin.properties"));
    }
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model = load();
    generator.setInput(model);
    for (String project :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      require(generator.generate(model, project, new BasicMonitor()));
    }
    // The edit bundle has icons of its own in place of EMF's stand-ins.
    delete(bundles.resolve(MODEL + ".edit/icons/full"));
  }

  private static GenModel load() {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI file = URI.createPlatformResourceURI(MODEL + "/model/moe.genmodel", true);
    GenModel model = (GenModel) resources.getResource(file, true).getContents().get(0);
    // A dangling type would otherwise surface as an obscure template error.
    require(Diagnostician.INSTANCE.validate(model.getGenPackages().get(0).getEcorePackage()));
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
