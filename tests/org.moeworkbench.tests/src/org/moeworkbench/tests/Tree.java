package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A parsed JSON value. */
public record Tree(Object value) {
  public static Tree parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      Tree tree = read(parser);
      assertNull(parser.nextToken(), "more follows the JSON");
      return tree;
    } catch (IOException e) {
      throw new AssertionError(text, e);
    }
  }

  private static Tree read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Tree> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new Tree(fields);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Tree> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Tree(items);
    }
    return new Tree(parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText());
  }

  public boolean has(String key) {
    return ((Map<?, ?>) value).containsKey(key);
  }

  public Tree get(String key) {
    assertTrue(has(key), "no key " + key);
    return (Tree) ((Map<?, ?>) value).get(key);
  }

  public String text(String key) {
    return (String) get(key).value;
  }

  /** Returns NaN for null. */
  public double number(String key) {
    return text(key) == null ? Double.NaN : Double.parseDouble(text(key));
  }

  public List<Tree> items() {
    return ((List<?>) value).stream().map(Tree.class::cast).toList();
  }

  /** Returns the first item of a list that has these keys and values, given in turn. */
  public Tree find(String list, String... pairs) {
    return get(list).items().stream()
        .filter(
            item ->
                IntStream.range(0, pairs.length / 2)
                    .allMatch(i -> Objects.equals(item.text(pairs[2 * i]), pairs[2 * i + 1])))
        .findFirst()
        .orElseThrow();
  }
}
