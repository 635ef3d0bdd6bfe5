package io.sheaf.internal.hash;

import io.sheaf.internal.tree.Coding;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** When two keys of a hash table are the same, and how to keep many with one hash apart. */
public abstract class Equivalence {
  /** By {@code equals} and {@code hashCode}; null is a key. */
  public static final Equivalence EQUALS = new ByEquals();

  /** For strings that may have been made to share a hash code. It reads each string in full. */
  public static final Equivalence SEEDED_STRINGS = new SeededStrings();

  /** For strings, by {@link String#equalsIgnoreCase}; null is a key. */
  public static final Equivalence IGNORING_CASE = new IgnoringCase();

  /** Keys are the same when {@code order} says 0, and must then hash alike. */
  @SuppressWarnings("unchecked") // A collection hands these only keys of its own type.
  public static <K> Equivalence of(Comparator<? super K> order, ToIntFunction<? super K> hash) {
    return new ByOrder((Comparator<Object>) order, (ToIntFunction<Object>) hash);
  }

  public abstract int hash(@Nullable Object key);

  public abstract boolean same(@Nullable Object key, @Nullable Object stored);

  /** An order in which keys that are the same tie, for strings and keys of one comparable class. */
  public abstract Comparator<Object> order();

  private static class ByEquals extends Equivalence {
    @Override
    public int hash(@Nullable Object key) {
      return Hashing.of(key);
    }

    @Override
    public boolean same(@Nullable Object key, @Nullable Object stored) {
      return Objects.equals(key, stored);
    }

    @Override
    public Comparator<Object> order() {
      return Coding.NATURAL;
    }
  }

  private static final class SeededStrings extends ByEquals {
    @Override
    public int hash(@Nullable Object key) {
      return key instanceof String text ? Hashing.ofText(text) : 0;
    }
  }

  private static final class IgnoringCase extends Equivalence {
    @Override
    public int hash(@Nullable Object key) {
      return key == null ? 0 : Hashing.ofTextIgnoringCase((String) key);
    }

    @Override
    public boolean same(@Nullable Object key, @Nullable Object stored) {
      return key == stored
          || (key instanceof String text && text.equalsIgnoreCase((String) stored));
    }

    @Override
    public Comparator<Object> order() {
      return Coding.untyped(String.CASE_INSENSITIVE_ORDER);
    }
  }

  private static final class ByOrder extends Equivalence {
    private final Comparator<Object> order;
    private final ToIntFunction<Object> hash;

    ByOrder(Comparator<Object> order, ToIntFunction<Object> hash) {
      this.order = order;
      this.hash = hash;
    }

    @Override
    public int hash(@Nullable Object key) {
      return hash.applyAsInt(key);
    }

    @Override
    public boolean same(@Nullable Object key, @Nullable Object stored) {
      return key == stored || order.compare(key, stored) == 0;
    }

    @Override
    public Comparator<Object> order() {
      return order;
    }
  }
}
