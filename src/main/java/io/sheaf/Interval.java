package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.cut.CutOrder;
import io.sheaf.internal.json.JsonInterval;
import io.sheaf.internal.json.ReadFromShape;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable pair of bounds. In a collection, that collection's comparator gives it meaning. Its
 * own {@link #contains}, {@link #overlaps}, {@link #encloses}, {@link #intersection} and {@link
 * #asClosed} go by natural order, and throw {@link ClassCastException} for keys that have none.
 * Every method costs O(1).
 *
 * <p>Two intervals overlap when some key lies in both. In natural order, {@code Integer}, {@code
 * Long}, {@code Short}, {@code Byte}, {@code Character}, {@code BigInteger} and {@code LocalDate}
 * are discrete: nothing lies between {@code [1, 3]} and {@code [4, 6]}, and {@code (1, 2)} is
 * empty. Equality goes by the bounds as given, though, so {@code [1, 3]} is not {@code [1, 4)}.
 *
 * <p>A collection refuses to store a reversed or empty interval. As a query, and in the methods
 * above, an empty interval matches nothing, and a reversed one is refused. Both refusals are an
 * {@link IllegalArgumentException}.
 */
@SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
@ReadFromShape
public final class Interval<K> implements Serializable {
  // A mapper that sees fields would otherwise write to them in an update.
  @JsonIgnore private final @Nullable K lower;
  @JsonIgnore private final @Nullable K upper;
  @JsonIgnore private final boolean includesLower;
  @JsonIgnore private final boolean includesUpper;

  /** A null key is an unbounded end, which includes nothing. */
  private Interval(
      @Nullable K lower, boolean includesLower, @Nullable K upper, boolean includesUpper) {
    this.lower = lower;
    this.upper = upper;
    this.includesLower = includesLower && lower != null;
    this.includesUpper = includesUpper && upper != null;
  }

  /** {@code [lower, upper]}. */
  public static <K> Interval<K> closed(K lower, K upper) {
    return new Interval<>(bound(lower), true, bound(upper), true);
  }

  /** {@code [lower, upper)}. */
  public static <K> Interval<K> closedOpen(K lower, K upper) {
    return new Interval<>(bound(lower), true, bound(upper), false);
  }

  /** {@code (lower, upper]}. */
  public static <K> Interval<K> openClosed(K lower, K upper) {
    return new Interval<>(bound(lower), false, bound(upper), true);
  }

  /** {@code (lower, upper)}. */
  public static <K> Interval<K> open(K lower, K upper) {
    return new Interval<>(bound(lower), false, bound(upper), false);
  }

  /** {@code lower} and all keys after it. */
  public static <K> Interval<K> atLeast(K lower) {
    return new Interval<>(bound(lower), true, null, false);
  }

  /** All keys after {@code lower}. */
  public static <K> Interval<K> greaterThan(K lower) {
    return new Interval<>(bound(lower), false, null, false);
  }

  /** {@code upper} and all keys before it. */
  public static <K> Interval<K> atMost(K upper) {
    return new Interval<>(null, false, bound(upper), true);
  }

  /** All keys before {@code upper}. */
  public static <K> Interval<K> lessThan(K upper) {
    return new Interval<>(null, false, bound(upper), false);
  }

  /** {@code [key, key]}. */
  public static <K> Interval<K> point(K key) {
    return closed(key, key);
  }

  /** All keys. */
  public static <K> Interval<K> all() {
    return new Interval<>(null, false, null, false);
  }

  private static <K> K bound(K key) {
    return Objects.requireNonNull(key, "a bound must not be null; see atLeast and atMost");
  }

  /** Whether there is a lower bound. */
  public boolean hasLower() {
    return lower != null;
  }

  /**
   * The lower bound, which an open end leaves out. For the first key, see {@link #asClosed}.
   *
   * @throws IllegalStateException if there is none
   */
  public K lower() {
    if (lower == null) {
      throw new IllegalStateException(this + " has no lower bound; check hasLower()");
    }
    return lower;
  }

  /** Whether there is a lower bound, and it belongs to the interval. */
  public boolean includesLower() {
    return includesLower;
  }

  /** Whether there is an upper bound. */
  public boolean hasUpper() {
    return upper != null;
  }

  /**
   * The upper bound, which an open end leaves out. For the last key, see {@link #asClosed}.
   *
   * @throws IllegalStateException if there is none
   */
  public K upper() {
    if (upper == null) {
      throw new IllegalStateException(this + " has no upper bound; check hasUpper()");
    }
    return upper;
  }

  /** Whether there is an upper bound, and it belongs to the interval. */
  public boolean includesUpper() {
    return includesUpper;
  }

  /** Whether the key lies in this interval. */
  public boolean contains(K key) {
    return overlaps(point(Objects.requireNonNull(key, "key must not be null")));
  }

  /** Whether some key lies in both. {@code [0, 5)} does not overlap {@code [5, 9)}. */
  public boolean overlaps(Interval<K> other) {
    CutOrder cuts = orderWith(other);
    return bothHaveKeys(cuts, other)
        && cuts.hasKeyBetween(start(), other.end())
        && cuts.hasKeyBetween(other.start(), end());
  }

  /** Whether the other holds a key, and only keys that this one holds. */
  public boolean encloses(Interval<K> other) {
    CutOrder cuts = orderWith(other);
    return bothHaveKeys(cuts, other)
        && !cuts.hasKeyBetween(other.start(), start())
        && !cuts.hasKeyBetween(end(), other.end());
  }

  /** The keys that lie in both, from the later lower bound to the earlier upper; or else empty. */
  public Optional<Interval<K>> intersection(Interval<K> other) {
    CutOrder cuts = orderWith(other);
    return overlaps(other)
        ? Optional.of(between(cuts.max(start(), other.start()), cuts.min(end(), other.end())))
        : Optional.empty();
  }

  /**
   * The same keys between closed bounds: {@code (3, 7)} of {@code Integer} becomes {@code [4, 6]}.
   * An unbounded end stays as it is.
   *
   * @throws IllegalStateException if this is empty, or has an open bound that is not discrete
   */
  public Interval<K> asClosed() {
    CutOrder cuts = orderWith(this);
    if (!cuts.hasKeyIn(start(), end())) {
      throw new IllegalStateException(this + " is empty, and so has no closed form");
    }
    Cut start = hasLower() ? cuts.latest(start()) : start();
    Cut end = hasUpper() ? cuts.earliest(end()) : end();
    if (start.isAfter() || !end.isAfter()) {
      throw new IllegalStateException(
          this + " has no closed form: an open bound needs a discrete type, such as Integer");
    }
    return between(start, end);
  }

  private Cut start() {
    return Cut.lower(lower, includesLower);
  }

  private Cut end() {
    return Cut.upper(upper, includesUpper);
  }

  @SuppressWarnings("unchecked") // The cuts come from keys of this type.
  private Interval<K> between(Cut start, Cut end) {
    return new Interval<>((K) start.key(), !start.isAfter(), (K) end.key(), end.isAfter());
  }

  /** The natural order of the keys, whose type any bound of the two intervals shows. */
  private CutOrder orderWith(Interval<K> other) {
    Objects.requireNonNull(other, "other must not be null");
    return CutOrder.natural(anyBound() != null ? anyBound() : other.anyBound());
  }

  private @Nullable K anyBound() {
    return lower != null ? lower : upper;
  }

  /** Checks both, so that a reversed interval is refused even beside an empty one. */
  private boolean bothHaveKeys(CutOrder cuts, Interval<K> other) {
    boolean thisHasKeys = cuts.hasKeyIn(start(), end());
    return cuts.hasKeyIn(other.start(), other.end()) && thisHasKeys;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval<?> that
        && start().equals(that.start())
        && end().equals(that.end());
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, includesLower, upper, includesUpper);
  }

  /** As in {@code [1, 5)} or {@code (-∞, 5]}. */
  @Override
  public String toString() {
    return Cut.describe(start(), end());
  }

  @JsonValue
  JsonInterval<K> toJson() {
    return JsonInterval.of(this);
  }

  @JsonCreator
  static <K> Interval<K> fromJson(JsonInterval<K> bounds) {
    return bounds.toInterval();
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
