package org.moeworkbench.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.stats.Estimate;

/**
 * The MOEs of an earlier evaluation, from its {@code results.json}.
 *
 * @param runs by the id of each scenario that has any
 */
public record Baseline(Path file, Map<Key, Score> scores, Map<String, Double> runs) {
  /**
   * Which MOE, by ids.
   *
   * @param scenario null for the mean over scenarios
   */
  public record Key(@Nullable String scenario, String system, String view, String goal) {
    @Override
    public String toString() {
      return system + " on " + goal + " for " + view + (scenario == null ? "" : " in " + scenario);
    }
  }

  private static final String ADVICE = "; give the results.json that 'moe evaluate --out' wrote";

  /** Reads the file. */
  public static Baseline read(Path file) {
    Map<Key, Score> scores = new LinkedHashMap<>();
    Map<String, Double> runs = new HashMap<>();
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = new JsonFactory().createParser(in)) {
      boolean object = parser.nextToken() == JsonToken.START_OBJECT;
      while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        if (parser.nextToken() == JsonToken.START_ARRAY
            && (key.equals("results") || key.equals("scenarios"))) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            String place = file + ":" + parser.currentLocation().getLineNr();
            Row row = Row.read(parser);
            if (key.equals("results")) {
              addResult(row, place, scores);
            } else if (row.numbers.containsKey("runs")) {
              runs.put(row.texts.get("id"), row.numbers.get("runs"));
            }
          }
        } else {
          parser.skipChildren();
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          file
              + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr())
              + ": this is not JSON, or it is cut short"
              + ADVICE);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    InputException.require(!scores.isEmpty(), file + ": it holds no \"results\"" + ADVICE);
    return new Baseline(file, scores, runs);
  }

  /** The texts and numbers of one object, by key. */
  private record Row(Map<String, String> texts, Map<String, Double> numbers) {
    static Row read(JsonParser parser) throws IOException {
      Map<String, String> texts = new HashMap<>();
      Map<String, Double> numbers = new HashMap<>();
      boolean object = parser.currentToken() == JsonToken.START_OBJECT;
      while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        JsonToken value = parser.nextToken();
        if (value == JsonToken.VALUE_STRING) {
          texts.put(name, parser.getText());
        } else if (value.isNumeric() || value == JsonToken.VALUE_NULL) {
          numbers.put(name, value.isNumeric() ? parser.getDoubleValue() : Double.NaN);
        }
        parser.skipChildren();
      }
      return new Row(texts, numbers);
    }
  }

  private static void addResult(Row row, String place, Map<Key, Score> scores) {
    Map<String, String> texts = row.texts;
    Map<String, Double> numbers = row.numbers;
    double moe = numbers.getOrDefault("moe", -1.0);
    InputException.require(
        texts.keySet().containsAll(List.of("system", "view", "goal"))
            && !(moe < 0 || moe > 1 + Estimate.ROUNDING),
        place + ": a result needs a system, a view, a goal and an moe from 0 to 1" + ADVICE);
    scores.put(
        new Key(texts.get("scenario"), texts.get("system"), texts.get("view"), texts.get("goal")),
        new Score(
            moe,
            numbers.getOrDefault("low", Double.NaN),
            numbers.getOrDefault("high", Double.NaN)));
  }
}
