package org.moeworkbench.model.edit;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.DecoratorAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IItemProviderDecorator;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderDecorator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.model.provider.MoeItemProviderAdapterFactory;

/** EMF.Edit's generated item providers, with our labels and icons. */
@NonNullByDefault({})
public final class ItemProviders extends DecoratorAdapterFactory {
  /** Makes the factory. */
  public ItemProviders() {
    super(null);
    // Property descriptors label the values of references through their factory's root.
    setDecoratedAdapterFactory(
        new MoeItemProviderAdapterFactory() {
          @Override
          public ComposeableAdapterFactory getRootAdapterFactory() {
            return ItemProviders.this.getRootAdapterFactory();
          }
        });
  }

  @Override
  protected IItemProviderDecorator createItemProviderDecorator(Object target, Object type) {
    return new Decorator(this);
  }

  /** An {@link Adapter} only because EMF casts to one whenever it is asked about an EObject. */
  private static final class Decorator extends ItemProviderDecorator
      implements Adapter,
          IEditingDomainItemProvider,
          IStructuredItemContentProvider,
          ITreeItemContentProvider,
          IItemLabelProvider,
          IItemPropertySource {
    Decorator(AdapterFactory factory) {
      super(factory);
    }

    @Override
    public String getText(Object object) {
      return Labels.text((EObject) object);
    }

    @Override
    public Object getImage(Object object) {
      return Labels.icon(((EObject) object).eClass());
    }

    @Override
    public Notifier getTarget() {
      return null;
    }

    @Override
    public void setTarget(
        Notifier target) { // It serves all objects of a class, and is attached to none.
    }
  }
}
