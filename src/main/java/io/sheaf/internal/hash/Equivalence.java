package io.sheaf.internal.hash;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** When two keys of a hash table are the same, and how to keep many with one hash apart. */
public abstract class Equivalence {
  /** By {@code equals} and {@code hashCode}; null is a key. */
  public static final Equivalence EQUALS = new ByEquals();

  /** For strings, by {@link String#equalsIgnoreCase}; null is a key. */
  public static final Equivalence IGNORING_CASE = new IgnoringCase();

  /** Keys are the same when {@code order} says 0, and must then hash alike. */
  @SuppressWarnings("unchecked") // A collection hands these only keys of its own type.
  public static <K> Equivalence of(Comparator<? super K> order, ToIntFunction<? super K> hash) {
    return new ByOrder((Comparator<Object>) order, (ToIntFunction<Object>) hash);
  }

  public abstract int hash(@Nullable Object key);

  public abstract boolean same(@Nullable Object key, @Nullable Object stored);

  /** A map for keys that share one hash, which costs at most O(log n) if they have an order. */
  public abstract <S> Map<@Nullable Object, S> newCrowd();

  /** What stands for the key in a crowd. */
  public @Nullable Object inCrowd(@Nullable Object key) {
    return key;
  }

  private static final class ByEquals extends Equivalence {
    @Override
    public int hash(@Nullable Object key) {
      return Hashing.of(key);
    }

    @Override
    public boolean same(@Nullable Object key, @Nullable Object stored) {
      return Objects.equals(key, stored);
    }

    @Override
    public <S> Map<@Nullable Object, S> newCrowd() {
      return new HashMap<>(4);
    }

    @Override
    public @Nullable Object inCrowd(@Nullable Object key) {
      return key instanceof String text ? new Rehashed(text) : key;
    }
  }

  /** A string with a seeded hash. Strings often come from outside, and may be made to collide. */
  private record Rehashed(String text) implements Comparable<Rehashed> {
    @Override
    public int hashCode() {
      return Hashing.ofText(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Rehashed that && text.equals(that.text);
    }

    @Override
    public int compareTo(Rehashed other) {
      return text.compareTo(other.text);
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
    public <S> Map<@Nullable Object, S> newCrowd() {
      return new TreeMap<>(
          Comparator.nullsFirst(
              Comparator.comparing(String.class::cast, String.CASE_INSENSITIVE_ORDER)));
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
    public <S> Map<@Nullable Object, S> newCrowd() {
      return new TreeMap<>(order);
    }
  }
}
