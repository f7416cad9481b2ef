package org.moeworkbench.spreadsheet.layout;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.spreadsheet.matrix.Label;

/** The columns of one system, by what each holds. */
public record SystemColumns(Label label, Map<Part, Integer> columns) {
  /** What one of a system's columns holds, with the words by which it is known. */
  public enum Part {
    WEIGHTED(
        "(weighted|wtd|weighed)(?: (?:score|rating|value|points|total))?s?|w ?[x×*] ?s|score ?[x×*]"
            + " ?weight|weight ?[x×*] ?score"),
    SCORE("(raw |unweighted |normali[sz]ed )?(score|rating|points|mark)s?"),
    FIGURE("(raw )?(value|figure|data)s?|raw"),
    SOURCE("sources?"),
    NOTES("notes?|comments?|remarks?|rationale|justification");

    private final Pattern alone;
    private final Pattern afterName;
    private final Pattern beforeName;

    Part(String words) {
      alone = Pattern.compile("(?i)(" + words + ")\\.?( ?\\([^()]*\\))?");
      afterName = Pattern.compile("(?i)(?<name>.+?)[ :,_(–-]+(" + words + ")\\)?( ?\\([^()]*\\))?");
      beforeName = Pattern.compile("(?i)(" + words + ")(?:[ :_–-]+(?<name>[^(].*))");
    }

    /** Returns the part that a heading names, if it names nothing else. */
    static Optional<Part> of(String heading) {
      return Stream.of(values()).filter(part -> part.alone.matcher(heading).matches()).findFirst();
    }

    /** Returns the system that a heading such as "Heron weighted" names beside this part. */
    Optional<String> system(String heading) {
      return Stream.of(beforeName, afterName)
          .map(form -> form.matcher(heading))
          .filter(Matcher::matches)
          .map(match -> match.group("name"))
          .findFirst();
    }
  }

  /** Returns whether a heading is read as the name of a system, and as nothing more. */
  public static boolean isPlainName(String heading) {
    return Role.of(heading).isEmpty()
        && Part.of(heading).isEmpty()
        && !heading.contains(":")
        && Stream.of(Part.values()).allMatch(part -> part.system(heading).isEmpty());
  }
}
