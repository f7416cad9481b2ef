package org.moeworkbench.engine.lots;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns values into bytes and back, with every bit of their numbers. It takes what is serialisable,
 * and also any record or {@link Optional} of such, so a record travels whole whatever it gains.
 * Both ends run the same jars.
 */
public final class Wire {
  private static final String CLASSES = "org.moeworkbench.**;java.lang.*;java.util.*;!*";

  private Wire() {}

  private record PackedRecord(Class<?> type, Object[] components) implements Serializable {}

  private record PackedOptional(List<?> content) implements Serializable {}

  /** Returns a value's bytes. */
  public static byte[] bytes(Object value) {
    return bytes(value, text -> text);
  }

  /** Returns the bytes of a value with each of its strings reworded. */
  static byte[] bytes(Object value, UnaryOperator<String> rewording) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new Packer(bytes, rewording)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns the value of some bytes. */
  public static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new Unpacker(bytes)) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Packer extends ObjectOutputStream {
    private final UnaryOperator<String> rewording;

    Packer(OutputStream out, UnaryOperator<String> rewording) throws IOException {
      super(out);
      this.rewording = rewording;
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(@Nullable Object value) throws IOException {
      if (value instanceof String text) {
        return rewording.apply(text);
      }
      if (value instanceof Optional<?> optional) {
        return new PackedOptional(optional.stream().toList());
      }
      if (!(value instanceof Record record) || value instanceof Serializable) {
        return value;
      }
      RecordComponent[] declared = record.getClass().getRecordComponents();
      Object[] components = new Object[declared.length];
      try {
        for (int i = 0; i < declared.length; i++) {
          Method accessor = declared[i].getAccessor();
          accessor.setAccessible(true);
          components[i] = accessor.invoke(record);
        }
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
      return new PackedRecord(record.getClass(), components);
    }
  }

  private static final class Unpacker extends ObjectInputStream {
    Unpacker(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      setObjectInputFilter(ObjectInputFilter.Config.createFilter(CLASSES));
      enableResolveObject(true);
    }

    @Override
    protected @Nullable Object resolveObject(@Nullable Object value) throws IOException {
      if (value instanceof PackedOptional optional) {
        return optional.content().stream().findAny();
      }
      if (!(value instanceof PackedRecord packed)) {
        return value;
      }
      try {
        Constructor<?> constructor =
            packed
                .type()
                .getDeclaredConstructor(
                    Stream.of(packed.type().getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return constructor.newInstance(packed.components());
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
    }
  }
}
