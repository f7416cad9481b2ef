package org.moeworkbench.engine.program;

import java.util.Optional;

/** How one start of a program ended. */
interface ProgramEnd {
  /** Returns what went wrong; nothing if it exited with 0. */
  Optional<String> fault();

  /** Returns the end of its standard output. */
  String output();

  /** Returns the end of its standard error. */
  String errors();

  /** Ends whatever it has left running. */
  void endTree();
}
