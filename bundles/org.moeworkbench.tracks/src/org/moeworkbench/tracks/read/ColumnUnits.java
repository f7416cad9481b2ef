package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.tracks.check.ColumnOrigin;

/** Settles the units of one file's columns, beside another file's. */
record ColumnUnits(ColumnRoles own, ColumnRoles other, Consumer<Message> warnings) {
  /** Returns a reader of one column. Its twin is the other file's column of the same meaning. */
  ColumnReader reader(
      String key, String role, Pick pick, Optional<Pick> twin, Unit held, ColumnReader.Use use) {
    return reader(
        key,
        role,
        pick,
        unit(pick, use == ColumnReader.Use.SCORED ? twin : Optional.empty(), held),
        held,
        use);
  }

  ColumnReader reader(
      String key, String role, Pick pick, Unit unit, Unit held, ColumnReader.Use use) {
    return new ColumnReader(
        key,
        role,
        List.of(pick),
        unit.symbol(),
        new ColumnReader.Scaled(
            pick.index(), factor(pick, unit, held), own.formatted().notAvailableIn(pick.heading())),
        use);
  }

  double factor(Pick pick, Unit unit, Unit held) {
    try {
      return unit.isLike(held) ? unit.to(held) : Units.like(unit.symbol(), held).to(held);
    } catch (InputException e) {
      throw e.at(own.place(pick));
    }
  }

  /**
   * A column with no unit has the usual one, unless its twin has an unusual one. A format's unit
   * raises that question only for a column of the same name.
   */
  Unit unit(Pick pick, Optional<Pick> twin, Unit usual) {
    Optional<Unit> stated = own.unit(pick, warnings);
    Optional<Unit> others =
        twin.filter(
                each ->
                    each.authority() != ColumnOrigin.Authority.FORMAT
                        || each.heading().isCalled(pick.heading().name()))
            .flatMap(each -> other.unit(each, warnings));
    // A unit with a factor is how a device packs its numbers, and says nothing of another file.
    if (stated.isEmpty()
        && others.isPresent()
        && others.get().isLike(usual)
        && others.get().factor() != usual.factor()
        && !Character.isDigit(others.get().symbol().charAt(0))) {
      throw InputException.of(
          Message.of(
                  own.place(pick)
                      + ": it has no unit, while "
                      + other.table().name()
                      + " has "
                      + others.get().symbol()
                      + ", so it may be in that or in "
                      + usual.symbol())
              .fixedBy(
                  "add the unit to its heading, or else",
                  new Fix.MapColumn(
                      "ROLE", pick.heading().text() + " [" + others.get().symbol() + "]")));
    }
    return stated.orElse(usual);
  }
}
