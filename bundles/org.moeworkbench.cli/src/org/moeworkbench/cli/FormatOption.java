package org.moeworkbench.cli;

import picocli.CommandLine.Option;

/** The option that chooses what a command prints. */
final class FormatOption {
  /** The constants are as the user types them. */
  private enum Kind {
    text,
    json
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "What to print; text by default.")
  private Kind kind = Kind.text;

  boolean isJson() {
    return kind == Kind.json;
  }
}
