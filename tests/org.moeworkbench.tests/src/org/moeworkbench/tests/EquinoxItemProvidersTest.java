package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.file.ModelFiles;

/** The edit bundle as Sirius and other EMF editors find it: through the extension registry. */
class EquinoxItemProvidersTest {
  @Test
  void emfsRegistryGivesOurLabelsIconsAndProperties() {
    AdapterFactory factory =
        new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
    EObject requirement =
        ModelFiles.load(Moe.example("procurement")).eResource().getEObject("accuracy");
    IItemLabelProvider labels =
        (IItemLabelProvider) factory.adapt(requirement, IItemLabelProvider.class);
    assertEquals("Accurate maps", labels.getText(requirement));
    assertEquals(
        Labels.icon(requirement.eClass()).toString(), labels.getImage(requirement).toString());
    IItemPropertyDescriptor variable =
        ((IItemPropertySource) factory.adapt(requirement, IItemPropertySource.class))
            .getPropertyDescriptor(requirement, "variable");
    assertEquals("Variable", variable.getDisplayName(requirement));
    assertEquals(
        "Map error",
        variable.getLabelProvider(requirement).getText(((Requirement) requirement).getVariable()));
  }
}
