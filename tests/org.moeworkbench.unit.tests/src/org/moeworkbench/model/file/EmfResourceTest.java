package org.moeworkbench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.tests.Moe;

/** A model file behaves as other EMF tools expect a resource to. */
class EmfResourceTest {
  private static final String MODEL =
      """
      <variable id='x'/>
      <user id='u'/>
      <goal id='g'>
      <requirement id='r' weight='2' variable='x'><accept user='u' function='gaussian(1)'/></requirement>
      </goal>
      <system id='a'/>
      <stated id='s'><figure system='a' variable='x' value='1'/></stated>
      """;

  @TempDir Path folder;
  private final ResourceSet resources = new ResourceSetImpl();

  @BeforeEach
  void register() {
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("moe", new MoeResourceFactory());
  }

  private static URI uri(Path file) {
    return URI.createFileURI(file.toString());
  }

  private Resource open(Path file) {
    return resources.getResource(uri(file), true);
  }

  private static Requirement requirement(Resource resource) {
    return (Requirement) resource.getEObject("r");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReferenceIntoAnotherFileNeverBindsToALocalElement(boolean asProxy) throws IOException {
    Path file = Moe.model(folder, MODEL);
    Resource resource = open(file);
    Resource other = open(Moe.model(folder.resolve("other"), MODEL));
    Variable target = (Variable) other.getEObject("x");
    if (asProxy) {
      target = MoeFactory.eINSTANCE.createVariable();
      ((InternalEObject) target).eSetProxyURI(other.getURI().appendFragment("x"));
    }
    requirement(resource).setVariable(target);
    assertTrue(
        Validator.validate((Assessment) resource.getContents().get(0))
            .toString()
            .contains("another file"));
    resource.save(null);
    String saved = Moe.read(file);
    assertTrue(saved.contains("variable=\"other/model.moe#x\""), saved);

    resource.unload();
    assertNull(requirement(open(file)).getVariable());
    resource.save(null);
    assertEquals(saved, Moe.read(file));
    Moe.run("validate", file).refuses("other/model.moe#x", "a model is one file");
  }

  @Test
  void aMappedUriIsSavedWhereItLeadsInOneStep() throws IOException {
    Path real = Moe.model(folder.resolve("real"), MODEL);
    Path earlier = Files.createLink(folder.resolve("earlier"), real);
    Path alias = folder.resolve("alias.moe");
    resources.getURIConverter().getURIMap().put(uri(alias), uri(real));
    Resource resource = open(alias);
    requirement(resource).setWeight(7);
    resource.save(null);
    assertFalse(Files.exists(alias));
    assertTrue(Moe.read(real).contains("weight=\"7\""));
    assertTrue(Moe.read(earlier).contains("weight=\"2\""), "the file was overwritten in place");
    assertEquals(Files.getLastModifiedTime(real).toMillis(), resource.getTimeStamp());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aToolsOwnHandlerOrConverterGetsTheBytes(boolean byHandler) throws IOException {
    Path file = Moe.model(folder, MODEL);
    Resource resource = open(file);
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    if (byHandler) {
      resources
          .getURIConverter()
          .getURIHandlers()
          .add(
              0,
              new FileURIHandlerImpl() {
                @Override
                public OutputStream createOutputStream(URI uri, Map<?, ?> options) {
                  return received;
                }
              });
    } else {
      resources.setURIConverter(
          new ExtensibleURIConverterImpl() {
            @Override
            public OutputStream createOutputStream(URI uri, Map<?, ?> options) {
              return received;
            }
          });
    }
    requirement(resource).setWeight(7);
    resource.save(null);
    assertTrue(received.toString(StandardCharsets.UTF_8).contains("weight=\"7\""));
    assertTrue(Moe.read(file).contains("weight=\"2\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Resource.OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER,
        Resource.OPTION_SAVE_ONLY_IF_CHANGED_FILE_BUFFER
      })
  void anUnchangedFileIsLeftAloneIfAsked(String buffer) throws IOException {
    Map<String, String> onlyIfChanged = Map.of(Resource.OPTION_SAVE_ONLY_IF_CHANGED, buffer);
    Path file = Moe.model(folder, MODEL);
    Resource resource = open(file);
    Files.delete(file);
    resource.save(onlyIfChanged);
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(file, longAgo);
    resource.setModified(true);
    resource.save(onlyIfChanged);
    assertEquals(longAgo, Files.getLastModifiedTime(file));
    assertFalse(resource.isModified());
    requirement(resource).setWeight(7);
    resource.save(onlyIfChanged);
    assertTrue(Moe.read(file).contains("weight=\"7\""));
  }

  @Test
  void aFailedSaveLeavesItModified() {
    Path file = Moe.model(folder, MODEL);
    Resource resource = open(file);
    resource.setURI(uri(file.resolve("below-a-file.moe")));
    resource.setModified(true);
    assertThrows(IOException.class, () -> resource.save(null));
    assertTrue(resource.isModified());
  }

  private Path broken() {
    return Moe.model(
        folder,
        MODEL
            .replace("weight='2' variable='x'", "weight='two' variable='y'")
            .replace("<system id='a'/>", "<system id='a'><note/></system>"));
  }

  private static List<Integer> errorLines(Resource resource) {
    return resource.getErrors().stream().map(Resource.Diagnostic::getLine).toList();
  }

  @Test
  void whatCouldNotBeReadIsListedUntilItIsRepaired() throws IOException {
    Path file = broken();
    Resource resource = open(file);
    assertEquals(List.of(5, 5, 7), errorLines(resource));
    assertEquals(List.of(5, 5, 7), errorLines(ModelFiles.load(file).eResource()));
    assertEquals(uri(file).toString(), resource.getErrors().get(0).getLocation());
    assertTrue(resource.getErrors().get(1).getMessage().contains("unknown variable 'y'"));
    requirement(resource).setWeight(2);
    resource.save(null);
    assertEquals(2, resource.getErrors().size());
    assertTrue(Moe.read(file).contains("variable=\"y\"") && Moe.read(file).contains("<note>"));
  }

  private static Set<List<?>> faulted(EObject object) {
    return Diagnostician.INSTANCE.validate(object).getChildren().stream()
        .filter(each -> each.getSeverity() == Diagnostic.ERROR)
        .map(Diagnostic::getData)
        .collect(Collectors.toSet());
  }

  @Test
  void theDiagnosticianNamesTheObjectAndFeatureAtFault() {
    Resource resource = open(broken());
    Requirement requirement = requirement(resource);
    assertEquals(
        Set.of(
            List.of(requirement, MoePackage.Literals.NODE__WEIGHT),
            List.of(requirement, MoePackage.Literals.REQUIREMENT__VARIABLE),
            List.of(resource.getEObject("a"))),
        faulted(resource.getContents().get(0)));
    assertEquals(2, faulted(requirement).size());
  }

  @Test
  void aSoundModelPassesUntilAnEditSpoilsIt() {
    Resource resource = open(Moe.model(folder, MODEL));
    assertEquals(List.of(), resource.getErrors());
    assertEquals(
        Diagnostic.OK,
        Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getSeverity());
    requirement(resource).setWeight(-1);
    assertEquals(
        Set.of(List.of(requirement(resource), MoePackage.Literals.NODE__WEIGHT)),
        faulted(resource.getContents().get(0)));
  }

  @Test
  void aDeletedTargetKeepsItsId() throws IOException {
    Path file = Moe.model(folder, MODEL);
    EcoreUtil.remove(open(file).getEObject("x"));
    open(file).save(null);
    assertTrue(Moe.read(file).contains("weight=\"2\" variable=\"x\""));
  }
}
