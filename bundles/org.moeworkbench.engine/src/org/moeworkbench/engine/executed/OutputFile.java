package org.moeworkbench.engine.executed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.ProgramOutput;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.VariableKind;

/**
 * Reads a run's {@code output.json}, which has a value or a list of samples under each variable's
 * id.
 */
final class OutputFile {
  static final String NAME = "output.json";

  private static final long MOST_BYTES = 100L << 20;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonParser json;

  private OutputFile(JsonParser json) {
    this.json = json;
  }

  /** Returns the outputs of some variables by their indices, and ignores other keys. */
  static Map<Integer, ProgramOutput> read(Path folder, List<AssessedVariable> wanted) {
    Path file = folder.resolve(NAME);
    InputException.require(
        Files.isRegularFile(file),
        file
            + " is missing; write it into the folder in which the program starts, with "
            + Names.list(AssessedElement.ids(wanted)));
    InputException.require(
        file.toFile().length() <= MOST_BYTES,
        file + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB; put out fewer samples");
    try (JsonParser json = JSON.createParser(file.toFile())) {
      try {
        return new OutputFile(json).outputs(wanted);
      } catch (InputException e) {
        throw e.at(file + ":" + Math.max(1, json.currentTokenLocation().getLineNr()));
      }
    } catch (JsonProcessingException | CharConversionException e) {
      int line =
          e instanceof JsonProcessingException syntax && syntax.getLocation() != null
              ? Math.max(1, syntax.getLocation().getLineNr())
              : 1;
      throw new InputException(
          file
              + ":"
              + line
              + ": it is not JSON ("
              + Names.printable(
                  Names.cut(
                      String.valueOf(e.getMessage())
                          .replaceFirst(
                              "(?s)(: was expecting|: expected| \\(for | \\(start marker|\n).*",
                              ""),
                      120))
              + ")");
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private Map<Integer, ProgramOutput> outputs(List<AssessedVariable> wanted) throws IOException {
    InputException.require(
        json.nextToken() == JsonToken.START_OBJECT,
        "it must hold one object, such as {\"" + wanted.get(0).id() + "\": 1.5}");
    Map<Integer, ProgramOutput> outputs = new TreeMap<>();
    List<String> others = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      AssessedVariable variable =
          wanted.stream().filter(each -> each.id().equals(key)).findAny().orElse(null);
      if (variable == null) {
        others.add(key);
        json.skipChildren();
      } else {
        outputs.put(
            variable.index(),
            new ProgramOutput(
                variable.kind() == VariableKind.CLASS ? classes(variable) : numbers(variable)));
      }
    }
    InputException.require(json.nextToken() == null, "more follows its object");
    for (AssessedVariable variable : wanted) {
      InputException.require(
          outputs.containsKey(variable.index()),
          "it has no key "
              + Names.quote(variable.id())
              + (others.isEmpty() ? "" : ", only " + Names.list(others))
              + "; put that out, or state it as a fact of the system");
    }
    return outputs;
  }

  /** A list of numbers is one value of a vector, and the samples of anything else. */
  private Optional<Observation> numbers(AssessedVariable variable) throws IOException {
    boolean isVector = variable.kind() == VariableKind.VECTOR;
    List<double[]> samples = new ArrayList<>();
    if (json.currentToken() != JsonToken.START_ARRAY) {
      samples.add(new double[] {number(variable)});
    } else if (json.nextToken() != JsonToken.START_ARRAY
        && isVector
        && json.currentToken() != JsonToken.END_ARRAY) {
      samples.add(components(variable));
    } else {
      for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        boolean isList =
            isVector
                && json.currentToken() == JsonToken.START_ARRAY
                && json.nextToken() != JsonToken.END_ARRAY;
        samples.add(isList ? components(variable) : new double[] {number(variable)});
      }
    }
    return samples.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new NumericObservation(
                DiscreteDistribution.ofSamples(samples.toArray(double[][]::new)), List.of()));
  }

  private double[] components(AssessedVariable variable) throws IOException {
    DoubleStream.Builder components = DoubleStream.builder();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      components.add(number(variable));
    }
    return components.build().toArray();
  }

  private double number(AssessedVariable variable) throws IOException {
    if (json.currentToken().isNumeric() && Math.abs(json.getDoubleValue()) <= 1e150) {
      return json.getDoubleValue();
    }
    throw misfit(variable, "a finite number, or a list of such");
  }

  private Optional<Observation> classes(AssessedVariable variable) throws IOException {
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    boolean isList = json.currentToken() == JsonToken.START_ARRAY;
    for (boolean more = !isList || json.nextToken() != JsonToken.END_ARRAY;
        more;
        more = isList && json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() != JsonToken.VALUE_STRING && !json.currentToken().isBoolean()) {
        throw misfit(variable, "the name of a class, or a list of such");
      }
      counts.merge(json.getText(), 1, Integer::sum);
    }
    double total = counts.values().stream().mapToInt(Integer::intValue).sum();
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ClassDistribution(
                List.copyOf(counts.keySet()),
                counts.values().stream().mapToDouble(count -> count / total).toArray(),
                null));
  }

  private InputException misfit(AssessedVariable variable, String expected) throws IOException {
    String text =
        json.currentToken() == JsonToken.VALUE_STRING
            ? "the text " + Names.quote(json.getText())
            : Names.quote(json.getText());
    return new InputException(
        Names.quote(variable.id()) + " must be " + expected + ", but has " + text);
  }
}
