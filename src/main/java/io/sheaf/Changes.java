package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonChanges;
import io.sheaf.internal.json.ReadFromShape;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;

/**
 * What differs between two versions of a collection, as two collections of its own type. They hold
 * only the keys that differ, but all entries of each: a key that was added is only in {@code
 * after}, one that was removed is only in {@code before}, and any other is in both.
 *
 * <pre>{@code
 * var sent = prices.snapshot();
 * // ... writes to prices ...
 * var changes = prices.changesSince(sent);
 * replica.applyChanges(changes);                                          // repeats the writes
 * prices.applyChanges(new Changes<>(changes.after(), changes.before()));  // undoes them
 * }</pre>
 *
 * <p>A <i>key</i> here is a key in a multimap's order, a sample's time, or an interval's pair of
 * bounds. It <i>differs</i> if its lists of entries in the two versions are not equal. So a write
 * that was undone is no change, and a new spelling of a key is one.
 *
 * @param before the older version's entries under the keys that differ
 * @param after the newer version's entries under those keys
 */
@ReadFromShape
public record Changes<T>(T before, T after) implements Serializable {
  /** Holds the two collections themselves, not copies. Neither may be null. O(1). */
  public Changes {
    Objects.requireNonNull(before, "before must not be null");
    Objects.requireNonNull(after, "after must not be null");
  }

  @JsonValue
  JsonChanges<T> toJson() {
    return new JsonChanges<>(before, after);
  }

  @JsonCreator
  static <T> Changes<T> fromJson(JsonChanges<T> json) {
    return new Changes<>(json.before(), json.after());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
