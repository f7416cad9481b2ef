package org.moeworkbench.spreadsheet.matrix;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * What a sheet calls something.
 *
 * @param id the id that the sheet states for it, or empty
 */
public record Label(String name, String id) {
  /** The user of a sheet that names none. */
  public static final Label ANY_USER = new Label("User", "");

  private static final Pattern WITH_ID =
      Pattern.compile("(.*?) ?\\[id: ([\\p{L}\\p{N}_-]{1,100})\\]");

  /** Reads {@code Heron} or {@code Heron [id: h2]}. */
  public static Label parse(String text) {
    Matcher withId = WITH_ID.matcher(text);
    return withId.matches() ? new Label(withId.group(1), withId.group(2)) : new Label(text, "");
  }

  /** Returns the label of a model's element. */
  public static Label of(Element element) {
    return new Label(
        ModelQueries.label(element).replaceAll("[\\s\\h]+", " ").strip(),
        Objects.requireNonNullElse(element.getId(), ""));
  }

  /** Returns the text that {@link #parse} reads. */
  public String withId() {
    return name + " [id: " + id + "]";
  }

  /** Returns the stated id, or else the one that the name gives. */
  public String wantedId() {
    return id.isEmpty() ? ModelQueries.freshId(Names.fold(name), new HashSet<>()) : id;
  }

  /** Returns the form in which names are compared. */
  public String key() {
    return Names.fold(Normalizer.normalize(name, Normalizer.Form.NFKC));
  }

  /** Returns the name in quotes. */
  public String quoted() {
    return Names.quote(name);
  }
}
