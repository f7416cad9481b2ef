<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://moeworkbench.org/moe" class="org.moeworkbench.model.MoePackage" genModel="model/moe.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="moe" class="org.moeworkbench.model.file.MoeResourceFactory"/>
  </extension>
</plugin>
