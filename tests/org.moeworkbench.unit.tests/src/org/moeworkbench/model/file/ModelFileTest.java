package org.moeworkbench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.tests.Moe;

/** The model's file: what is kept, and what is refused. */
class ModelFileTest {
  @TempDir Path folder;

  private final String starter = Moe.read(Moe.example("starter"));

  private Moe validate(String text) {
    return Moe.run("validate", Moe.write(folder, "m.moe", text));
  }

  @ParameterizedTest
  @EnumSource(
      value = Examples.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EMPTY", "MATRIX"})
  void examplesAreValid(Examples example) {
    assertEquals(0, Moe.run("init", example, folder).code());
    Path model = folder.resolve(example.modelFile());
    assertEquals("", Moe.run("validate", model).prints("valid").err());
  }

  @ParameterizedTest
  @EnumSource(value = Examples.class, mode = EnumSource.Mode.EXCLUDE, names = "MATRIX")
  void examplesSaveAsTheyAreWritten(Examples example) {
    assertEquals(0, Moe.run("init", example, folder).code());
    Path model = folder.resolve(example.modelFile());
    assertEquals(
        Moe.read(model),
        new String(ModelFiles.bytes(ModelFiles.load(model)), StandardCharsets.UTF_8));
    Moe.run("init", example, folder).refuses("exists already");
  }

  @Test
  void theEmptyTemplateSaysWhatToAdd() {
    assertEquals(0, Moe.run("init", Examples.EMPTY, folder).code());
    Moe.run("validate", folder.resolve(Examples.EMPTY.modelFile()))
        .refuses("there is no requirement", "there is no system");
  }

  @Test
  void everyProblemIsToldAtOnceWithItsLine() {
    validate(
            starter
                .replace("weight=\"2\"", "wieght=\"2\"")
                .replace("gaussian(2 m)", "gaussian(2 kn)")
                .replace("user=\"operator\" function=\"ramp", "user=\"oprator\" function=\"ramp")
                .replace("<fact variable=\"price\" value=\"60\"/>", "<fcat/>")
                .replace("normal(0, 1 m)", "normal(0, -1)")
                .replace("id=\"datasheet\"", "id=\"cost\""))
        .refuses(
            "m.moe:13: requirement 'accuracy', wieght: unknown attribute; did you mean 'weight'?",
            "m.moe:14:",
            "units do not match",
            "m.moe:17:",
            "did you mean 'operator'?",
            "m.moe:26:",
            "did you mean 'fact'?",
            "m.moe:30:",
            "on line 16 has this id too",
            "m.moe:31:",
            "cannot be negative");
  }

  @Test
  void aModelWithErrorsSavesWhole() {
    String broken =
        starter
                .replace(
                    "weight=\"2\" variable=\"error\"",
                    "weight=\"two\" colour=\"red\" variable=\"nothing\"")
                .replace(
                    "  </stated>",
                    "    <note kind=\"a&amp;b\"><b>x &lt; y</b></note>\n"
                        + "    <!-- last -->\n"
                        + "  </stated>")
            + "<!-- after -->\n";
    Assessment model = ModelFiles.load(Moe.write(folder, "m.moe", broken));
    assertEquals(broken, new String(ModelFiles.bytes(model), StandardCharsets.UTF_8));
    model.getRoot().getChildren().get(0).setWeight(3);
    assertTrue(
        new String(ModelFiles.bytes(model), StandardCharsets.UTF_8)
            .contains("weight=\"3\" colour=\"red\" variable=\"nothing\""));
  }

  @Test
  void howeverItWasSavedItGivesTheSameResult() {
    String text = starter.replace("System A", "Système Å");
    String expected = Moe.run("evaluate", Moe.write(folder, "m.moe", text)).out();
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.UTF_16LE),
            ("\n " + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            text.replace("UTF-8", "windows-1252").getBytes(StandardCharsets.ISO_8859_1))) {
      Path file = Moe.write(folder, "m.moe", bytes);
      assertEquals(expected, Moe.run("evaluate", file).out());
      assertEquals("Système Å", ModelFiles.load(file).getSystems().get(0).getName());
    }
    Moe.run("evaluate", Moe.write(folder, "m.moe", text.getBytes(StandardCharsets.ISO_8859_1)))
        .refuses("m.moe:22", "UTF-8");
  }

  @Test
  void whatCannotBeReadIsRefusedByName() {
    validate(starter.replace("</goal>", "</gaol>")).refuses("m.moe:19", "broken XML");
    validate(starter.replace("formatVersion=\"1\"", "formatVersion=\"7\""))
        .refuses("version 7", "newer");
    validate("").refuses("empty");
    validate("time,x\n").refuses("not an XML file");
    validate(starter.replace("<goal id=\"overall\"", "<goal>".repeat(100_000)))
        .refuses("limit of 200");
    Moe.run("validate", folder.resolve("n.moe")).refuses("no such file", "did you mean 'm.moe'");
    validate(Moe.read(Moe.example("trial")))
        .refuses("reference.csv: no such file", "steady.csv: no such file");
  }

  @Test
  void dtdsAndEntitiesAreRefused() {
    Path secret = Moe.write(folder, "secret.txt", "hidden words");
    Moe run =
        validate(
            starter
                .replace(
                    "<moe:Assessment",
                    "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>\n<moe:Assessment")
                .replace("</goal>", "<text>&e;</text></goal>"));
    run.refuses("m.moe:2", "DTD");
    assertFalse(run.err().contains("hidden words"));
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big.moe").toFile(), "rw")) {
      file.setLength(Xml.MOST_BYTES + 1L);
    }
    Moe.run("validate", folder.resolve("big.moe")).refuses("limit of 200 MB");
  }

  @Test
  void aResourceThatDidNotLoadDoesNotOverwriteItsFile() {
    Path file = Moe.write(folder, "m.moe", "<broken");
    Resource resource = new MoeResourceFactory().createResource(URI.createFileURI(file.toString()));
    assertThrows(IOException.class, () -> resource.load(null));
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals("<broken", Moe.read(file));
  }

  @Test
  void aSavedScoreEvaluatesToTheSameMoe() {
    Path trial = Moe.example("trial").getParent();
    Path saved = folder.resolve("deep/saved.moe");
    double moe =
        Moe.score(
                "gaussian(2 m)",
                "cauchy(1)",
                "--order",
                "all",
                "--weights",
                "1,3",
                "--estimate",
                trial.resolve("precise.csv"),
                "--truth",
                trial.resolve("reference.csv"),
                "--missing",
                "zero",
                "--save",
                saved)
            .moe();
    assertEquals(
        moe,
        Moe.run("evaluate", saved, "--format", "json")
            .json()
            .find("results", "view", "users", "goal", "overall")
            .number("moe"),
        1e-15);
  }

  @Test
  void aUnitOnClassesIsRefusedAsSuch() {
    Moe.run("validate", Moe.model(folder, "<variable id='kind' measure='identity' unit='m'/>"))
        .refuses("'kind'", "classes have no unit");
  }
}
