package org.moeworkbench.math.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** A call's arguments matched to its parameters, by position or by name. */
final class CallArguments {
  private final Term.Call call;
  private final String usage;
  private final Map<String, Term> given = new HashMap<>();
  private final List<Term> rest = new ArrayList<>();

  /**
   * @param positional the parameters that may come without a name, in order; none if the call takes
   *     any number of values
   * @param byName the parameters that need their name
   */
  CallArguments(Term.Call call, String usage, List<String> positional, List<String> byName) {
    this.call = call;
    this.usage = usage;
    int position = 0;
    for (Term argument : call.arguments()) {
      if (argument instanceof Term.Named named) {
        String name = Names.fold(named.name()).replace("center", "centre");
        if (!positional.contains(name) && !byName.contains(name)) {
          List<String> all = Stream.concat(positional.stream(), byName.stream()).toList();
          throw new InputException(
              call.name()
                  + " has no parameter "
                  + Names.quote(named.name())
                  + Names.suggest(name, all));
        }
        put(name, named.value());
      } else if (positional.isEmpty()) {
        rest.add(argument);
      } else if (position < positional.size()) {
        put(positional.get(position++), argument);
      } else {
        throw fault("has too many values (decimals take a point, not a comma)");
      }
    }
  }

  private void put(String name, Term value) {
    if (given.put(name, value) != null) {
      throw fault("is given " + name + " twice");
    }
  }

  boolean has(String name) {
    return given.containsKey(name);
  }

  Term get(String name) {
    if (!has(name)) {
      throw fault("lacks " + name);
    }
    return given.get(name);
  }

  /** Returns the unnamed values, of which there must be one at least. */
  List<Term> rest() {
    if (rest.isEmpty()) {
      throw fault("is empty");
    }
    return rest;
  }

  /** Returns the unnamed values as {@code key: value} entries. */
  List<Term.Pair> pairs() {
    if (!rest().stream().allMatch(Term.Pair.class::isInstance)) {
      throw fault("takes entries with a colon");
    }
    return rest.stream().map(Term.Pair.class::cast).toList();
  }

  /** Returns the entries by their class's name. */
  <T> Map<String, T> byClass(Function<Term, T> reader) {
    Map<String, T> entries = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Term.Pair pair : pairs()) {
      String name = TermValues.word(pair.key());
      if (!seen.add(Names.fold(name))) {
        throw fault("lists the class " + Names.quote(name) + " twice");
      }
      entries.put(name, reader.apply(pair.value()));
    }
    return entries;
  }

  /** Returns the names given as {@code axes}, or none. */
  List<String> axes() {
    if (!has("axes")) {
      return List.of();
    }
    List<String> axes = TermValues.items(get("axes")).stream().map(TermValues::word).toList();
    InputException.require(
        Set.copyOf(axes).size() == axes.size(), "an axis is named twice in " + Names.list(axes));
    return axes;
  }

  InputException fault(String cause) {
    return new InputException(call.name() + " " + cause + "; write it as " + usage);
  }
}
