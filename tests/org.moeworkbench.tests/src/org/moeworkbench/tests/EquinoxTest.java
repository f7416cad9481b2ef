package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.model.Candidate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The engine as an OSGi service. */
class EquinoxTest {
  @Test
  void theEngineIsAService() throws BundleException {
    Bundle bundle = FrameworkUtil.getBundle(Engine.class);
    bundle.start();
    BundleContext context = bundle.getBundleContext();
    Engine engine = context.getService(context.getServiceReference(Engine.class));
    // gaussian(2) on normal(0, 1), by equation (8).
    assertEquals(
        2 / Math.sqrt(5),
        engine
            .evaluate(Moe.example("starter"))
            .moe(null, "a", "operator", "accuracy")
            .value()
            .orElseThrow(),
        1e-12);
    assertTrue(bundle.getVersion().toString().startsWith(Engine.version() + "."));
  }

  @Test
  void emfFindsTheFileFormat() {
    Resource resource =
        new ResourceSetImpl().getResource(URI.createFileURI(Moe.example("sonar").toString()), true);
    assertEquals("Tracker 2", ((Candidate) resource.getEObject("tracker2")).getName());
  }

  /**
   * The other tests run on a flat class path, where a bundle that lacks a library would not show.
   */
  @Test
  void everyBundleFindsWhatItUses(@TempDir Path folder) {
    assertEquals(0, Moe.run("evaluate", Moe.example("sonar"), "--out", folder).code());
    assertEquals(0, Moe.run("sensitivity", Moe.example("starter"), "--out", folder).code());
    assertEquals(
        0, Moe.run("export", Moe.example("trial"), "--out", folder.resolve("out.reqifz")).code());
    assertEquals(
        0,
        Moe.run("import", folder.resolve("out.reqifz"), "--into", folder.resolve("new.moe"))
            .code());
    Path workbook = Moe.ROOT.resolve("tests/org.moeworkbench.tests/workbook.xlsx");
    assertEquals(
        Math.exp(-0.5),
        Moe.score(
                "gaussian(5)",
                "--estimate",
                workbook,
                "--truth",
                Moe.write(folder, "truth.csv", "time,x,y\n0,0,0\n1,0,0\n"))
            .moe(),
        1e-12);
  }

  @Test
  void theRegisterOfProjectionsIsFound(@TempDir Path folder) {
    TrialPair files = TrialPair.of(folder, "time,lat,lon\n0,0,9\n", "time,x,y\n0,500000,0\n");
    assertEquals(0, files.rmse("--crs", "EPSG:32632"), 1e-6);
  }
}
