package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.text.ResultSentences;

/**
 * {@code junit.xml}: a test for each threshold, system and view, so that a build server can show
 * them.
 */
public final class JUnitReport {
  /** One test. */
  public record Case(String group, String name, boolean passed, String message) {}

  private JUnitReport() {}

  /** Writes it, and leaves the stream open. */
  public static void write(Findings findings, List<Case> further, OutputStream out)
      throws IOException {

    Judgement verdict = findings.verdict(findings.leadingView());
    List<Case> cases = new ArrayList<>();
    for (ThresholdCheck check : findings.checks()) {
      cases.add(
          new Case(
              check.system().id(),
              check.node().id()
                  + " reaches "
                  + Numbers.exact(check.node().threshold())
                  + " for "
                  + check.view().id(),
              check.isMet(),
              ResultSentences.check(check)));
    }
    cases.addAll(further);
    if (cases.isEmpty()) {
      // Build servers treat a report with no test as broken.
      cases.add(
          new Case("assessment", "evaluates (it sets no threshold)", true, verdict.summary()));
    }
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"")
        .append(Xml.escape(findings.model().name()))
        .append("\" tests=\"")
        .append(cases.size())
        .append("\" failures=\"")
        .append(cases.stream().filter(each -> !each.passed).count())
        .append("\" errors=\"0\" skipped=\"0\" time=\"0\">\n");
    for (Case each : cases) {
      xml.append("  <testcase classname=\"")
          .append(Xml.escape(each.group))
          .append("\" name=\"")
          .append(Xml.escape(each.name))
          .append("\" time=\"0\">")
          .append(
              each.passed
                  ? "<system-out>" + Xml.escape(each.message) + "</system-out>"
                  : failure(Xml.escape(each.message)))
          .append("</testcase>\n");
    }
    xml.append("  <system-out>")
        .append(Xml.escape(String.join("\n", verdict.lines())))
        .append("</system-out>\n");
    out.write(xml.append("</testsuite>\n").toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Some build servers show a failure's message and others, such as GitLab, its content. */
  private static String failure(String escaped) {
    return "<failure type=\"MOE\" message=\"" + escaped + "\">" + escaped + "</failure>";
  }
}
