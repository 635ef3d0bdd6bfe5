package io.sheaf.stored;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;

/** A generic type that is put together at run time. */
record Types(Class<?> raw, List<Type> arguments) implements ParameterizedType {
  static Type of(Class<?> raw, Type... arguments) {
    return new Types(raw, List.of(arguments));
  }

  @Override
  public Type[] getActualTypeArguments() {
    return arguments.toArray(Type[]::new);
  }

  @Override
  public Type getRawType() {
    return raw;
  }

  @Override
  public Type getOwnerType() {
    return raw.getDeclaringClass();
  }
}
