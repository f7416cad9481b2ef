package org.moeworkbench.tracks.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.message.Message;
import org.xml.sax.Attributes;

/** The points of a GPX file, gathered as it is parsed. */
final class GpxTable implements Table, Xml.Listener {
  /** The children of a point that become columns, also from its extensions. */
  private static final List<String> FIELDS =
      List.of("time", "ele", "speed", "course", "fix", "sat", "hdop");

  private static final Map<String, String> UNITS =
      Map.of("ele", " [m]", "speed", " [m/s]", "course", " [deg]");

  private record Point(int line, int track, String latitude, String longitude, String[] fields) {
    String time() {
      return fields[0];
    }
  }

  private final String name;
  private final List<Point> trackPoints = new ArrayList<>();
  private final List<Point> otherPoints = new ArrayList<>();
  private final BitSet filled = new BitSet();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Point open;
  private int track;
  private List<Heading> headings = List.of();

  GpxTable(String name) {
    this.name = name;
  }

  private static String local(String element) {
    return element.substring(element.indexOf(':') + 1);
  }

  @Override
  public void start(String element, Attributes attributes, int line) {
    text.setLength(0);
    String kind = local(element);
    if (kind.equals("trk")) {
      track++;
    } else if (kind.equals("trkpt") || kind.equals("rtept") || kind.equals("wpt")) {
      String[] fields = new String[FIELDS.size()];
      Arrays.fill(fields, "");
      Point point =
          new Point(
              line,
              track,
              Objects.requireNonNullElse(attributes.getValue("lat"), ""),
              Objects.requireNonNullElse(attributes.getValue("lon"), ""),
              fields);
      (kind.equals("trkpt") ? trackPoints : otherPoints).add(point);
      open = point;
    }
  }

  @Override
  public void end(String element) {
    Point point = open;
    String kind = local(element);
    if (point != null && FIELDS.contains(kind)) {
      point.fields()[FIELDS.indexOf(kind)] = text.toString().strip();
    } else if (kind.equals("trkpt") || kind.equals("rtept") || kind.equals("wpt")) {
      open = null;
    }
  }

  @Override
  public void text(String piece) {
    text.append(piece);
  }

  private List<Point> points() {
    return trackPoints.isEmpty() ? otherPoints : trackPoints;
  }

  /**
   * A device starts a new track when it is switched on, so tracks are different targets only if
   * their times overlap.
   */
  private boolean hasSeveralTargets() {
    Map<Integer, List<String>> times =
        points().stream()
            .filter(point -> !point.time().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Point::track, Collectors.mapping(Point::time, Collectors.toList())));
    List<List<String>> spans =
        times.values().stream()
            .map(own -> List.of(Collections.min(own), Collections.max(own)))
            .sorted(Comparator.comparing(span -> span.get(0)))
            .toList();
    return IntStream.range(1, spans.size())
        .anyMatch(i -> spans.get(i).get(0).compareTo(spans.get(i - 1).get(1)) < 0);
  }

  /** Chooses the columns, once the file is parsed. */
  void finish() {
    for (Point point : points()) {
      IntStream.range(0, FIELDS.size())
          .filter(i -> !point.fields()[i].isEmpty())
          .forEach(filled::set);
    }
    // One waypoint is a surveyed point, and its time only when it was marked.
    filled.set(
        0,
        points().isEmpty() || filled.get(0) && !(trackPoints.isEmpty() && otherPoints.size() == 1));
    headings =
        Heading.list(
            (hasSeveralTargets() ? "track" : "part")
                + ",lat [deg],lon [deg]"
                + filled.stream()
                    .mapToObj(FIELDS::get)
                    .map(field -> "," + field + UNITS.getOrDefault(field, ""))
                    .collect(Collectors.joining()));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format() {
    return "GPX";
  }

  @Override
  public List<Heading> headings() {
    return headings;
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    Cells row = new Cells();
    for (Point point : points()) {
      boolean fixed = !point.fields()[FIELDS.indexOf("fix")].equals("none");
      List<String> cells =
          new ArrayList<>(
              List.of(
                  Integer.toString(point.track()),
                  fixed ? point.latitude() : "",
                  fixed ? point.longitude() : ""));
      filled.stream().forEach(field -> cells.add(point.fields()[field]));
      if (!visitor.visit(row.set(point.line(), cells))) {
        return;
      }
    }
  }
}
