package org.moeworkbench.engine.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.distribution.Observation;

/**
 * Compares two results field by field, so that nothing which is added to them can be overlooked.
 * Numbers may differ by 1e-9.
 */
final class Likeness {

  private final Map<Object, Set<Object>> compared = new IdentityHashMap<>();
  private int numbers;

  /** Returns how many numbers were compared. */
  int numbers() {
    return numbers;
  }

  void require(Object expected, Object actual, String place) {
    if (expected == null || actual == null || expected instanceof EObject) {
      assertEquals(expected, actual, place);
    } else if (expected instanceof Double number) {
      numbers++;
      assertEquals(number, (Double) actual, 1e-9, place);
    } else if (expected instanceof Optional<?> optional) {
      require(optional.stream().toList(), ((Optional<?>) actual).stream().toList(), place);
    } else if (expected instanceof List<?> list) {
      require(list.toArray(), ((List<?>) actual).toArray(), place);
    } else if (expected instanceof Map<?, ?> map) {
      Map<?, ?> other = (Map<?, ?>) actual;
      assertEquals(map.keySet(), other.keySet(), place);
      map.forEach((key, value) -> require(value, other.get(key), place + "[" + key + "]"));
    } else if (expected.getClass().isArray()) {
      assertEquals(Array.getLength(expected), Array.getLength(actual), place);
      for (int i = 0; i < Array.getLength(expected); i++) {
        require(Array.get(expected, i), Array.get(actual, i), place);
      }
    } else if (expected instanceof Enum
        || !expected.getClass().getName().startsWith("org.moeworkbench")) {
      assertEquals(expected, actual, place);
    } else if (isNewPair(expected, actual)) {
      requireFields(expected, actual, place);
    }
  }

  private boolean isNewPair(Object expected, Object actual) {
    return compared
        .computeIfAbsent(expected, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(actual);
  }

  private void requireFields(Object expected, Object actual, String place) {
    assertEquals(expected.getClass(), actual.getClass(), place);
    // An observation is read afresh by every evaluation, and fills in some fields only when used.
    if (expected instanceof Observation) {
      return;
    }
    for (Class<?> type = expected.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          try {
            require(field.get(expected), field.get(actual), place + "." + field.getName());
          } catch (IllegalAccessException e) {
            throw new AssertionError(e);
          }
        }
      }
    }
  }
}
