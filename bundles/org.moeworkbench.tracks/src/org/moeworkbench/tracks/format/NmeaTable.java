package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.text.IdleLines;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.Times;

/**
 * The epochs of an NMEA log. Most sentences have no date, so it is carried from those that have,
 * also past midnight.
 */
final class NmeaTable implements Table {
  private static final long DAY = 86_400 * Times.SECOND;
  private static final int LINES_TO_SURVEY = 100_000;

  private final TextFile text;

  /** The first date and time that a sentence gives; else -1. */
  private long firstMoment = -1;

  private boolean hasChecksums;
  private boolean hasOnlyGll = true;

  NmeaTable(TextFile text) {
    this.text = text;
    lines(
        (sentence, line) -> {
          hasChecksums |= sentence.checksum() == NmeaSentence.Checksum.RIGHT;
          if (isSound(sentence)) {
            hasOnlyGll &= !sentence.hasPosition() || sentence.type().equals("GLL");
            // A date from before the first fix may be made up, and RMC has none then.
            if (firstMoment < 0 || sentence.type().equals("RMC")) {
              firstMoment = placed(line, () -> moment(sentence)).orElse(firstMoment);
            }
          }
          return !(sentence.type().equals("RMC")
                  && isSound(sentence)
                  && sentence.date().isPresent())
              && line < LINES_TO_SURVEY;
        },
        new RowFaults());
  }

  private static Optional<Long> moment(NmeaSentence sentence) {
    return sentence
        .date()
        .filter(
            date -> sentence.timeOfDay() >= 0 && date.getYear() >= 1970 && date.getYear() < 2110)
        .map(date -> date.toEpochDay() * DAY + sentence.timeOfDay());
  }

  /** Where other sentences have checksums, one that has none was cut short. */
  private boolean isSound(NmeaSentence sentence) {
    return sentence.checksum() == NmeaSentence.Checksum.RIGHT
        || sentence.checksum() == NmeaSentence.Checksum.ABSENT && !hasChecksums;
  }

  private void lines(BiPredicate<NmeaSentence, Integer> visitor, RowFaults strays) {
    IdleLines idle = new IdleLines(name());
    text.lines(
        0,
        (line, number) -> {
          List<NmeaSentence> sentences = NmeaSentence.in(line);
          if (sentences.isEmpty()) {
            idle.idle(number);
            if (line.matches(".*(GGA|RMC|GNS|GLL)\\W+\\d{4}.*")) {
              strays.add(number);
            }
            return true;
          }
          idle.busy();
          return sentences.stream().allMatch(sentence -> visitor.test(sentence, number));
        });
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public String format() {
    return text.describe("NMEA 0183");
  }

  @Override
  public List<Heading> headings() {
    return NmeaEpoch.HEADINGS;
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    RowFaults damaged = new RowFaults();
    Pass pass = new Pass(visitor);
    lines(
        (sentence, line) -> {
          if (isSound(sentence)) {
            return pass.take(sentence, line);
          }
          if (sentence.hasPosition() || sentence.type().matches("VTG|HDT|GST|ZDA")) {
            damaged.add(line);
          }
          return true;
        },
        damaged);
    pass.endEpoch();
    damaged.report(
        name(), "left out, since the sentence is damaged or its checksum is wrong", warnings);
  }

  /** One reading of the log. */
  private final class Pass {
    private final Visitor visitor;
    private final Cells row = new Cells();
    private @Nullable NmeaEpoch epoch;
    private long latest = firstMoment;
    private boolean wanted = true;

    Pass(Visitor visitor) {
      this.visitor = visitor;
    }

    boolean take(NmeaSentence sentence, int line) {
      // The time of GLL is often rounded, so it counts only where there is nothing better.
      if (sentence.type().equals("GLL") && !hasOnlyGll) {
        return true;
      }
      long time =
          placed(
              line,
              () ->
                  sentence.hasPosition() || sentence.type().equals("GST")
                      ? sentence.timeOfDay()
                      : -1);
      NmeaEpoch present = epoch;
      if (sentence.hasPosition() && (present == null || present.timeOfDay() != time)) {
        endEpoch();
        present = time < 0 ? null : new NmeaEpoch(line, time);
        epoch = present;
      }
      NmeaEpoch target = present;
      return placed(
          line,
          () -> {
            if (target != null && (time < 0 || time == target.timeOfDay())) {
              target.add(sentence);
            }
            if (firstMoment >= 0 && sentence.type().equals("RMC")) {
              latest = moment(sentence).orElse(latest);
            }
            return wanted;
          });
    }

    void endEpoch() {
      NmeaEpoch ended = epoch;
      epoch = null;
      if (ended != null && wanted) {
        long time = ended.timeOfDay();
        latest = latest < 0 ? time : time + Math.round((double) (latest - time) / DAY) * DAY;
        wanted =
            visitor.visit(
                row.set(
                    ended.line(),
                    ended.cells(
                        firstMoment >= 0
                            ? Times.text(latest, true)
                            : hoursMinutesSeconds(latest))));
      }
    }
  }

  private <T> T placed(int line, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.at(name() + ":" + line);
    }
  }

  /** Past midnight the hours go on from 24. */
  private static String hoursMinutesSeconds(long time) {
    long seconds = time / Times.SECOND;
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d.%09d",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        time % Times.SECOND);
  }
}
