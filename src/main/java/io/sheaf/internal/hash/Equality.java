package io.sheaf.internal.hash;

import io.sheaf.Interval;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a search may assume of an object's {@code equals} and {@code contains}, as far as its class
 * shows.
 */
public final class Equality {
  private enum Kind {
    /** Equal objects are alike in every way: the same object, or values with equal fields. */
    EXACT,

    /** The class has an {@code equals} of its own, and a {@code hashCode} to go with it. */
    HASHED,

    UNKNOWN
  }

  // It holds names, since an object of this library on a class of the JDK would keep the library's
  // loader alive.
  private static final ClassValue<String> KINDS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return kindOf(type).name();
        }
      };

  private static final ClassValue<Boolean> STANDARD_CONTAINS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            String author = type.getMethod("contains", Object.class).getDeclaringClass().getName();
            return author.startsWith("java.") || author.startsWith("com.google.common.");
          } catch (NoSuchMethodException | LinkageError unreadable) {
            return false;
          }
        }
      };

  private Equality() {}

  /** Whether a class of the JDK or of Guava declares the collection's {@code contains}. */
  public static boolean hasStandardContains(Collection<?> collection) {
    return STANDARD_CONTAINS.get(collection.getClass());
  }

  /**
   * Whether no order can part this key from an equal one, so that a search in any order finds all
   * its equals. A job that is equal by its id, but sorted by its priority, is not such a key.
   */
  public static boolean isExact(Object key) {
    return is(key, Kind.EXACT);
  }

  /** Whether a hash set finds this object exactly where {@code equals} would. */
  public static boolean hashesAsItEquals(@Nullable Object object) {
    if (object == null || isExact(object)) {
      return true;
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return hashesAsItEquals(entry.getKey()) && hashesAsItEquals(entry.getValue());
    } else if (object instanceof Interval<?> interval) {
      return (!interval.hasLower() || hashesAsItEquals(interval.lower()))
          && (!interval.hasUpper() || hashesAsItEquals(interval.upper()));
    } else if (object instanceof Optional<?> optional) {
      return hashesAsItEquals(optional.orElse(null));
    } else if (object instanceof Map<?, ?> map) {
      return map.entrySet().stream().allMatch(Equality::hashesAsItEquals);
    }
    return is(object, Kind.HASHED)
        && (!(object instanceof Collection<?> elements)
            || elements.stream().allMatch(Equality::hashesAsItEquals));
  }

  private static boolean is(Object object, Kind kind) {
    return KINDS.get(object.getClass()).equals(kind.name());
  }

  private static Kind kindOf(Class<?> type) {
    try {
      if (equalsOf(type).getDeclaringClass() == Object.class || isValue(type, new HashSet<>())) {
        return Kind.EXACT;
      }
      return isHashed(type, new HashSet<>()) ? Kind.HASHED : Kind.UNKNOWN;
    } catch (NoSuchMethodException | LinkageError unreadable) {
      return Kind.UNKNOWN; // Another of its methods may name a class that is absent.
    }
  }

  /** Whether all objects that a field of this type can hold are {@link Kind#EXACT}. */
  private static boolean isValue(Class<?> type, Set<Class<?>> seen) throws NoSuchMethodException {
    if (type.isPrimitive() || Enum.class.isAssignableFrom(type) || Hashable.isValueClass(type)) {
      return true;
    } else if (!type.isRecord()) {
      return Modifier.isFinal(type.getModifiers())
          && equalsOf(type).getDeclaringClass() == Object.class;
    } else if (!seen.add(type)) {
      return true;
    }
    // A guess: javac makes the two methods final when it writes them, and people almost never do.
    boolean value =
        Modifier.isFinal(equalsOf(type).getModifiers())
            && Modifier.isFinal(type.getMethod("hashCode").getModifiers());
    for (RecordComponent component : type.getRecordComponents()) {
      value = value && isValue(component.getType(), seen);
    }
    return value;
  }

  /**
   * A record's author wrote neither method, and so has not seen to it that they agree. They do if
   * those of all that its fields can hold do, which only a final class shows.
   */
  private static boolean isHashed(Class<?> type, Set<Class<?>> seen) throws NoSuchMethodException {
    boolean hashed = hasMatchingHashCode(type);
    if (type.isRecord() && seen.add(type)) {
      for (RecordComponent component : type.getRecordComponents()) {
        Class<?> field = component.getType();
        hashed &=
            isValue(field, new HashSet<>())
                || (Modifier.isFinal(field.getModifiers())
                    && field != Optional.class
                    && isHashed(field, seen));
      }
    }
    return hashed;
  }

  private static boolean hasMatchingHashCode(Class<?> type) throws NoSuchMethodException {
    Class<?> hashCodeFrom = type.getMethod("hashCode").getDeclaringClass();
    return equalsOf(type).getDeclaringClass().isAssignableFrom(hashCodeFrom);
  }

  private static Method equalsOf(Class<?> type) throws NoSuchMethodException {
    return type.getMethod("equals", Object.class);
  }
}
