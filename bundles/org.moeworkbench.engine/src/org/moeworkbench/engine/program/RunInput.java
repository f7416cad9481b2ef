package org.moeworkbench.engine.program;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * What a program is told of its runs for one system.
 *
 * @param stream keeps a model's scenarios independent although their seeds are equal
 */
public record RunInput(
    String scenario, String system, SortedMap<String, Double> parameters, long seed, int stream) {
  /** The file that holds it. */
  public static final String FILE = "input.json";

  /** Seeds fit in 31 bits, which every language's generator takes. */
  private static final int SEEDS = Integer.MAX_VALUE;

  /** It is odd, so no two runs of a scenario have the same seed. */
  private static final int STRIDE = 0x4F1BBCDD;

  private static final JsonFactory JSON = new JsonFactory();

  /** Returns the seed of a run, counted from 0. It is the same for every system. */
  public int seedOf(int run) {
    int start = new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).nextInt();
    return (start + run * STRIDE) & SEEDS;
  }

  /** Returns the content of a run's file, in which runs count from 1. */
  byte[] json(int run) {
    return json(
        json -> {
          json.writeStringField("scenario", scenario);
          json.writeStringField("system", system);
          json.writeNumberField("run", run + 1);
          json.writeNumberField("seed", seedOf(run));
          json.writeObjectFieldStart("parameters");
          for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            json.writeFieldName(parameter.getKey());
            json.writeNumber(Numbers.exact(parameter.getValue()));
          }
          json.writeEndObject();
        });
  }

  /** Returns the content of a batch's file, which names its runs' folders. */
  static byte[] batch(List<String> folders) {
    return json(
        json -> {
          json.writeFieldName("runs");
          json.writeArray(folders.toArray(String[]::new), 0, folders.size());
        });
  }

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private static byte[] json(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns, for example, "run 3 of 'a' (seed 17)". */
  public String describe(int run) {
    return "run " + (run + 1) + " of " + Names.quote(system) + " (seed " + seedOf(run) + ")";
  }
}
