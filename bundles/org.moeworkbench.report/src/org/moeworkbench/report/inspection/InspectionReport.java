package org.moeworkbench.report.inspection;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.math.message.FixWording;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.text.TextTable;

/** How a file is read, in words and as JSON. */
public record InspectionReport(FileInspection inspection, FixWording wording) {
  private List<String> worded(Function<FileInspection.Contents, List<Message>> messages) {
    return inspection.contents().map(messages).orElse(List.of()).stream()
        .map(message -> message.text(wording))
        .toList();
  }

  /** Returns what may have been misread. */
  public List<String> doubts() {
    return worded(FileInspection.Contents::doubts);
  }

  /** Returns the warnings, each with its file. */
  public List<String> warnings() {
    return worded(FileInspection.Contents::warnings);
  }

  /** Returns why the rows could not be read; nothing if they could. */
  public List<String> faults() {
    return inspection.faults().stream().map(fault -> fault.text(wording)).toList();
  }

  /** Returns a name and a text for each fact about the rows. */
  public List<List<String>> facts() {
    List<List<String>> facts = new ArrayList<>();
    inspection
        .contents()
        .ifPresent(
            contents -> {
              facts.add(List.of("rows", Integer.toString(contents.rows())));
              facts.add(List.of("clock", contents.clock()));
              if (!contents.span().isEmpty()) {
                facts.add(
                    List.of(
                        "span",
                        String.join(" to ", contents.span())
                            + " ("
                            + Numbers.rounded(contents.seconds(), 6)
                            + " s)"));
              }
              if (contents.period() > 0) {
                facts.add(
                    List.of(
                        "rate",
                        Numbers.rounded(1 / contents.period(), 3)
                            + " Hz (a row every "
                            + Numbers.rounded(contents.period(), 3)
                            + " s"
                            + (contents.ids().size() > 1 ? " for each id)" : ")")));
              }
              facts.add(
                  List.of(
                      "ids",
                      contents.ids().isEmpty()
                          ? "none, so it is one track"
                          : contents.ids().size() + ": " + Names.list(contents.ids())));
              contents.notes().forEach(note -> facts.add(List.of("note", note)));
              (doubts().isEmpty() ? List.of("none") : doubts())
                  .forEach(doubt -> facts.add(List.of("doubts", doubt)));
            });
    return facts;
  }

  /** Returns the columns' roles and units in one line; nothing if none has a role. */
  public Optional<String> uses() {
    return inspection.columns().stream()
        .filter(column -> !column.role().isEmpty())
        .map(
            column ->
                Names.quote(column.heading())
                    + " is "
                    + column.role()
                    + (column.unit().isEmpty() ? "" : " in " + column.unit()))
        .reduce((first, second) -> first + "; " + second);
  }

  /** Returns all of it as lines of text. */
  public List<String> lines() {
    TextTable columns = new TextTable().row(List.of("column", "role", "unit"));
    inspection.columns().stream()
        .filter(column -> !column.role().isEmpty())
        .forEach(column -> columns.row(List.of(column.heading(), column.role(), column.unit())));
    List<String> others =
        inspection.columns().stream()
            .filter(column -> column.role().isEmpty())
            .map(FileInspection.ColumnUse::heading)
            .toList();
    String text =
        inspection.file()
            + ": "
            + inspection.format()
            + "\n"
            + TextTable.of(facts())
            + (others.size() == inspection.columns().size() ? "" : "\n" + columns)
            + (others.isEmpty()
                ? ""
                : "\n"
                    + (inspection.contents().isPresent() ? "Columns with no role: " : "Columns: ")
                    + Names.list(others));
    return text.lines().toList();
  }

  /** Writes it as one object. */
  public void writeJson(OutputStream out) throws IOException {
    Json.object(
        out,
        json -> {
          json.put("file", inspection.file()).put("format", inspection.format());
          json.list(
              "columns",
              inspection.columns().stream(),
              column ->
                  json.put("name", column.heading())
                      .put("role", column.role().isEmpty() ? null : column.role())
                      .put("unit", column.unit().isEmpty() ? null : column.unit()));
          FileInspection.Contents contents = inspection.contents().orElse(null);
          if (contents != null) {
            json.put("rows", contents.rows())
                .put("clock", contents.clock())
                .put("span", contents.span())
                .put("seconds", contents.seconds())
                .put("rate", 1 / contents.period())
                .put("ids", contents.ids())
                .put("notes", contents.notes());
          }
          json.put("doubts", doubts()).put("warnings", warnings()).put("errors", faults());
        });
  }
}
