package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.format.ColumnRole;

/**
 * Finds in one file the columns that are scored by name, whatever it calls them.
 *
 * @param names of all those columns
 */
record ScoredColumns(ColumnRoles file, List<String> names) {
  /**
   * Returns the column that is scored under a name: the one that is mapped for it, or else the one
   * so called, or else the one with the role of that name. The role {@code value} serves only one.
   */
  Optional<Pick> find(String name) {
    Optional<Pick> value = file.find(ColumnRole.VALUE);
    return value.isPresent() && names.stream().allMatch(name::equals)
        ? value
        : namedOrInRole(name).or(() -> value.filter(pick -> lackingColumns() == 1));
  }

  /** Returns it, or refuses and says how to map one. */
  Pick require(String name) {
    return find(name)
        .orElseThrow(
            () -> {
              Message fault = Message.of(file.missing(name).getMessage());
              Optional<ColumnRole> role =
                  roleCalled(name)
                      .or(
                          () ->
                              Optional.of(ColumnRole.VALUE).filter(value -> lackingColumns() == 1));
              return InputException.of(
                  role.map(
                          each ->
                              fault.fixedBy(
                                  "if it has another name here",
                                  new Fix.MapColumn(file.side() + "." + each, "NAME")))
                      .orElse(fault));
            });
  }

  private long lackingColumns() {
    return names.stream().distinct().filter(name -> namedOrInRole(name).isEmpty()).count();
  }

  private Optional<Pick> namedOrInRole(String name) {
    Optional<ColumnRole> role = roleCalled(name);
    return role.filter(file::isMapped)
        .flatMap(file::find)
        .or(() -> file.named(name))
        .or(() -> role.flatMap(file::find));
  }

  private static Optional<ColumnRole> roleCalled(String name) {
    return Stream.of(ColumnRole.values())
        .filter(role -> role != ColumnRole.VALUE && role.name().equalsIgnoreCase(name))
        .findAny();
  }
}
