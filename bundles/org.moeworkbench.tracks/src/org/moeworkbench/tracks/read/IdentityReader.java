package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.Probabilities;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;

/** Reads a row's class, or the probabilities of its classes. */
final class IdentityReader {
  /** Reads nothing. */
  static IdentityReader none() {
    return new IdentityReader(-1, new TreeMap<>(), "");
  }

  private final int labelColumn;
  private final int[] chanceColumns;
  private final boolean hasComplement;
  private final double[] chances;
  private final LabelIndex classes = new LabelIndex(true);
  private final List<String> keys = new ArrayList<>();

  /**
   * @param labelColumn -1 if there are probabilities
   * @param chanceColumns the class of each column of probabilities
   * @param complement the class that has the rest of the probability; empty if there is none
   */
  IdentityReader(int labelColumn, SortedMap<Integer, String> chanceColumns, String complement) {
    this.labelColumn = labelColumn;
    this.chanceColumns = chanceColumns.keySet().stream().mapToInt(Integer::intValue).toArray();
    hasComplement = !complement.isEmpty();
    Stream.concat(
            chanceColumns.values().stream(), Stream.of(complement).filter(name -> hasComplement))
        .forEach(name -> keys.add(Recording.chanceKey(classes.indexOf(name))));
    chances = new double[keys.size()];
    if (labelColumn >= 0) {
      keys.add(Recording.CLASS);
    }
  }

  /** Returns a reader of a column of labels. */
  static IdentityReader ofLabels(Pick column) {
    return new IdentityReader(column.index(), new TreeMap<>(), "");
  }

  List<String> keys() {
    return keys;
  }

  List<String> classes() {
    return classes.names();
  }

  int labelColumn() {
    return labelColumn;
  }

  List<Integer> numericColumns() {
    return IntStream.of(chanceColumns).boxed().toList();
  }

  /** Puts a value for each key from a place on, and returns whether the row has an identity. */
  boolean read(Cells row, NumberReader numbers, double[] values, int first, IntConsumer reading) {
    if (labelColumn >= 0) {
      values[first] = row.isGap(labelColumn) ? Double.NaN : classes.indexOf(row, labelColumn);
      return !row.isGap(labelColumn);
    }
    double sum = 0;
    for (int i = 0; i < chanceColumns.length; i++) {
      reading.accept(chanceColumns[i]);
      chances[i] = numbers.read(row, chanceColumns[i]);
      sum += chances[i];
    }
    if (Double.isNaN(sum)) {
      Arrays.fill(chances, Double.NaN);
    } else if (hasComplement) {
      InputException.require(
          sum >= 0 && sum <= 1,
          "a probability must lie between 0 and 1; a logit or a margin is none");
      chances[1] = 1 - sum;
    } else {
      Probabilities.normalise(chances);
    }
    System.arraycopy(chances, 0, values, first, chances.length);
    return !Double.isNaN(sum);
  }

  /** Returns what is taken, in words; nothing if no identity is read. */
  Optional<String> taken(List<Heading> headings) {
    if (labelColumn >= 0) {
      return Optional.of("class from " + Names.quote(headings.get(labelColumn).text()));
    }
    if (hasComplement) {
      return Optional.of(
          "the probability of "
              + classes().get(0)
              + " from "
              + Names.quote(headings.get(chanceColumns[0]).text())
              + ", and the rest for "
              + classes().get(1));
    }
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of("probabilities of " + Names.list(classes()));
  }
}
