package org.moeworkbench.design.sirius;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/** An object or a class of Sirius, or of what Sirius is built on. */
record Foreign(Object value) {
  static final String SIRIUS = "org.eclipse.sirius";

  /** Between them, these bundles see every class that is asked for. */
  private static final List<String> BUNDLES =
      List.of(SIRIUS, SIRIUS + ".ui", SIRIUS + ".diagram.ui");

  private static final Map<String, Foreign> TYPES = new ConcurrentHashMap<>();

  /** Returns a class, by its name after "org.eclipse.". */
  static Foreign type(String name) {
    return TYPES.computeIfAbsent("org.eclipse." + name, Foreign::load);
  }

  private static Foreign load(String name) {
    IllegalStateException failure = unfit(name);
    for (Bundle bundle :
        BUNDLES.stream().map(Platform::getBundle).filter(Objects::nonNull).toList()) {
      try {
        return new Foreign(bundle.loadClass(name));
      } catch (ClassNotFoundException e) {
        failure.addSuppressed(e);
      }
    }
    throw failure;
  }

  private Class<?> owner() {
    return value instanceof Class<?> type ? type : value.getClass();
  }

  /** Returns a static field. */
  Foreign constant(String name) {
    try {
      return new Foreign(owner().getField(name).get(null));
    } catch (ReflectiveOperationException e) {
      throw unfit(owner().getName() + "." + name);
    }
  }

  /** Calls a method, and returns its result, if it has one. */
  Optional<Foreign> call(String name, Object... arguments) {
    Object[] plain = unwrapped(arguments);
    Method method =
        fitting(
            Stream.of(owner().getMethods()).filter(each -> each.getName().equals(name)),
            name,
            plain);
    Object result = invoke(() -> method.invoke(value, plain));
    return result == null ? Optional.empty() : Optional.of(new Foreign(result));
  }

  /** Calls a method that has a result. */
  Foreign get(String name, Object... arguments) {
    return call(name, arguments).orElseThrow(() -> unfit("result of " + name));
  }

  /** Makes an instance of this class. */
  Foreign make(Object... arguments) {
    Object[] plain = unwrapped(arguments);
    Constructor<?> constructor = fitting(Stream.of(owner().getConstructors()), "new", plain);
    return new Foreign(Objects.requireNonNull(invoke(() -> constructor.newInstance(plain))));
  }

  /** Returns the members of this collection. */
  List<Foreign> members() {
    return ((Collection<?>) value).stream().map(Foreign::new).toList();
  }

  EObject object() {
    return (EObject) value;
  }

  /**
   * Implements this interface by functions from a method's arguments to its result. Its other
   * methods do nothing.
   */
  Foreign implement(Map<String, Function<List<Foreign>, Object>> methods) {
    return new Foreign(
        Proxy.newProxyInstance(
            owner().getClassLoader(),
            new Class<?>[] {owner()},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "equals" -> self == arguments[0];
                  case "hashCode" -> System.identityHashCode(self);
                  case "toString" -> "MOE Workbench's " + owner().getSimpleName();
                  default ->
                      methods.containsKey(method.getName())
                          ? unwrapped(
                              methods
                                  .get(method.getName())
                                  .apply(
                                      arguments == null
                                          ? List.of()
                                          : Stream.of(arguments).map(Foreign::new).toList()))[0]
                          : null;
                }));
  }

  /** Returns a method that has no result, for {@link #implement}. */
  static Function<List<Foreign>, Object> doing(Consumer<List<Foreign>> work) {
    return arguments -> {
      work.accept(arguments);
      return true;
    };
  }

  private static Object[] unwrapped(Object... arguments) {
    return Stream.of(arguments)
        .map(each -> each instanceof Foreign foreign ? foreign.value : each)
        .toArray();
  }

  private <T extends Executable> T fitting(Stream<T> candidates, String name, Object[] arguments) {
    T found =
        candidates
            .filter(
                each ->
                    each.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                            .allMatch(
                                i ->
                                    MethodType.methodType(each.getParameterTypes()[i])
                                        .wrap()
                                        .returnType()
                                        .isInstance(arguments[i])))
            .findFirst()
            .orElseThrow(() -> unfit(owner().getName() + "." + name));
    // A public method may be that of a class which is not public.
    found.trySetAccessible();
    return found;
  }

  private static @Nullable Object invoke(Callable<Object> call) {
    try {
      return call.call();
    } catch (Exception e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause.getMessage(), cause);
    }
  }

  private static IllegalStateException unfit(String what) {
    return new IllegalStateException("this version of Sirius has no " + what);
  }
}
