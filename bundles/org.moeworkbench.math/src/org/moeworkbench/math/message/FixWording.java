package org.moeworkbench.math.message;

/** Words a fix as an instruction, in the terms of one front end. */
@FunctionalInterface
public interface FixWording {
  /** In the terms of a model's file. */
  FixWording MODEL_FILE = FixWording::inModelFile;

  /** Returns, for example, "give --missing zero". */
  String instruction(Fix fix);

  private static String inModelFile(Fix fix) {
    if (fix instanceof Fix.SetAttribute set) {
      return "set "
          + set.attribute()
          + "="
          + (set.choices().isEmpty()
              ? "\"..\""
              : WordLists.or(set.choices().stream().map(choice -> '"' + choice + '"').toList()));
    }
    if (fix instanceof Fix.AllowPrograms) {
      return "give --allow-programs";
    }
    return "add "
        + (fix instanceof Fix.MapColumn map
            ? "<column role=\"" + map.role() + "\" name=\"" + map.column() + "\"/>"
            : ((Fix.AddElement) fix).xml());
  }
}
