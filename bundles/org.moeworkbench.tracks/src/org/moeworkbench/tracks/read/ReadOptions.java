package org.moeworkbench.tracks.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.format.ColumnRole;

/**
 * What the user has said about reading one file. Empty text means that the file must show it.
 *
 * @param columns a column's name or number by role, perhaps with a unit in brackets
 * @param oneSided the roles that were mapped for this file alone
 * @param dateOrder {@code dmy} or {@code mdy}
 * @param decimal {@code point} or {@code comma}
 * @param format that of a file with no header, such as {@code tum}
 * @param timeOffset added to every time
 * @param conditions which a row must meet to be kept
 */
public record ReadOptions(
    Map<ColumnRole, String> columns,
    Set<ColumnRole> oneSided,
    String dateOrder,
    String decimal,
    String encoding,
    String format,
    long timeOffset,
    Placement placement,
    List<RowCondition> conditions) {
  /** Nothing said. */
  public static final ReadOptions NONE =
      new ReadOptions(Map.of(), Set.of(), "", "", "", "", 0, Placement.NONE, List.of());

  /**
   * Returns these options with a column mapped.
   *
   * @param role such as {@code x}, or {@code truth.x} for one side only
   * @param side {@code truth} or {@code estimate}: whose options these are
   */
  public ReadOptions withColumn(String role, String name, String side) {
    int dot = role.indexOf('.');
    String only = Names.fold(role.substring(0, Math.max(0, dot)).strip());
    InputException.require(
        dot < 0 || only.equals("truth") || only.equals("estimate"),
        "a role starts with 'truth.' or 'estimate.', or with neither, but is " + Names.quote(role));
    ColumnRole mapped = ColumnRole.named(role.substring(dot + 1).strip());
    if (dot < 0 ? oneSided.contains(mapped) : !only.equals(side)) {
      return this;
    }
    Map<ColumnRole, String> all = new HashMap<>(columns);
    all.put(mapped, name);
    Set<ColumnRole> alone = new HashSet<>(oneSided);
    if (dot >= 0) {
      alone.add(mapped);
    }
    return new ReadOptions(
        Map.copyOf(all),
        Set.copyOf(alone),
        dateOrder,
        decimal,
        encoding,
        format,
        timeOffset,
        placement,
        conditions);
  }
}
