package org.moeworkbench.cli;

import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine;

/**
 * Goes on every option that takes any number of values. Those run up to the next known option, so a
 * misspelt one would be taken for a value.
 */
final class MisspeltOptionGuard implements CommandLine.IParameterPreprocessor {
  /** A value may start with a minus, but then a number follows. */
  private static final Pattern LIKE_AN_OPTION = Pattern.compile("-{1,3}\\p{L}.*");

  @Override
  @NonNullByDefault({})
  public boolean preprocess(
      Stack<String> remaining,
      CommandLine.Model.CommandSpec command,
      CommandLine.Model.ArgSpec option,
      Map<String, Object> info) {
    for (int i = remaining.size() - 1; i >= 0; i--) {
      String word = remaining.get(i).split("=", 2)[0];
      if (command.optionsMap().containsKey(word)) {
        break;
      }
      if (LIKE_AN_OPTION.matcher(word).matches()) {
        throw new CommandLine.UnmatchedArgumentException(command.commandLine(), List.of(word));
      }
    }
    return false;
  }
}
