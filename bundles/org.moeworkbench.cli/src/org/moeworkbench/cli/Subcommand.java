package org.moeworkbench.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.ParentCommand;

/** What the commands share: the terminal. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable MoeCommand parent;

  Terminal terminal() {
    return Objects.requireNonNull(parent).terminal();
  }
}
