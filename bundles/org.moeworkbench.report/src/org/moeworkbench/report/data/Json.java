package org.moeworkbench.report.data;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes JSON at full precision, with null for what is absent, and one line for each object in an
 * array.
 */
public final class Json {
  /** Writes some fields of an object. */
  @FunctionalInterface
  public interface Fields {
    /** Writes them. */
    void write(Json json) throws IOException;
  }

  /** Writes one item of a list as an object's fields. */
  @FunctionalInterface
  public interface Item<T> {
    /** Writes them. */
    void write(T item) throws IOException;
  }

  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes one object, and leaves the stream open. */
  public static void object(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator generator =
        new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(out)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance)
              .withArrayIndenter(new DefaultIndenter("  ", "\n")));
      generator.writeStartObject();
      fields.write(new Json(generator));
      generator.writeEndObject();
      generator.writeRaw('\n');
    }
  }

  /** Writes a text, or null. */
  public Json put(String key, @Nullable String value) throws IOException {
    generator.writeStringField(key, value);
    return this;
  }

  /** Writes a number; null unless it is finite. */
  public Json put(String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      generator.writeNumberField(key, value);
    } else {
      generator.writeNullField(key);
    }
    return this;
  }

  /** Writes a count. */
  public Json put(String key, long value) throws IOException {
    generator.writeNumberField(key, value);
    return this;
  }

  /** Writes true or false. */
  public Json put(String key, boolean value) throws IOException {
    generator.writeBooleanField(key, value);
    return this;
  }

  /** Writes a list of texts. */
  public Json put(String key, Collection<String> values) throws IOException {
    generator.writeFieldName(key);
    generator.writeArray(values.toArray(new String[0]), 0, values.size());
    return this;
  }

  /** Writes a list of finite numbers. */
  public Json numbers(String key, List<Double> values) throws IOException {
    generator.writeFieldName(key);
    generator.writeArray(
        values.stream().mapToDouble(Double::doubleValue).toArray(), 0, values.size());
    return this;
  }

  /** Writes an object. */
  public Json object(String key, Fields fields) throws IOException {
    generator.writeObjectFieldStart(key);
    fields.write(this);
    generator.writeEndObject();
    return this;
  }

  /** Writes a list of objects. */
  public <T> Json list(String key, Stream<T> items, Item<T> item) throws IOException {
    generator.writeArrayFieldStart(key);
    try {
      items.forEachOrdered(
          each -> {
            try {
              generator.writeStartObject();
              item.write(each);
              generator.writeEndObject();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    generator.writeEndArray();
    return this;
  }
}
