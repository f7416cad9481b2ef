package org.moeworkbench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

/**
 * A model is saved in the oldest format that can hold it, so that earlier releases can still open
 * it.
 */
class FormatVersionTest {

  private static boolean isSavedAs(int version, Assessment model) {
    return new String(ModelFiles.bytes(model), StandardCharsets.UTF_8)
        .contains("formatVersion=\"" + version + "\"");
  }

  @Test
  void onlyANewFeatureRaisesTheFormat(@TempDir Path folder) {
    Assessment model = ModelFiles.load(Moe.example("sonar"));
    assertTrue(isSavedAs(1, model));
    model.getSystems().get(0).setTracker("other");
    assertTrue(isSavedAs(2, model));
    ModelFiles.save(model, folder.resolve("m.moe"));
    assertEquals(
        "other", ModelFiles.load(folder.resolve("m.moe")).getSystems().get(0).getTracker());
    model.getSystems().get(0).setTracker(null);
    assertTrue(isSavedAs(1, model));
    model.getSystems().get(0).getParameters().add(MoeFactory.eINSTANCE.createSystemParameter());
    assertTrue(isSavedAs(2, model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "river.axes=ned",
        "river.align=rigid",
        "river.associate=iou",
        "river.format=kitti",
        "river.precise.timeOffset=auto",
        "river.precise.leverArm=1,0"
      })
  void aNewSettingOrANewValueRaisesTheFormat(String setting) {
    Assessment model = ModelFiles.load(Moe.example("trial"));
    Setting.apply(model, "river.precise.timeOffset=0.5");
    assertTrue(isSavedAs(1, model));
    Setting.apply(model, setting);
    assertTrue(isSavedAs(2, model));
  }
}
