package io.sheaf.internal.json;

import io.sheaf.Interval;
import io.sheaf.internal.entry.Entries;
import java.io.Serial;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * An entry that Jackson writes as a pair. It would turn a plain entry's interval into a name.
 *
 * @param <I> the interval. Were it declared as one, each entry would cast it, which costs a cache
 *     miss even for a loop that reads only values
 */
@JsonSerialize(as = WrittenAsPair.class)
public final class IntervalEntry<I, V extends @Nullable Object>
    extends AbstractMap.SimpleImmutableEntry<I, V> implements WrittenAsPair<I, V> {
  @Serial private static final long serialVersionUID = 1;

  private IntervalEntry(I interval, V value) {
    super(interval, value);
  }

  /** An immutable entry of an interval collection. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The key column of an interval tree holds these.
  public static <K, V extends @Nullable Object> Map.Entry<Interval<K>, V> of(
      @Nullable Object interval, V value) {
    return (Map.Entry<Interval<K>, V>) (Map.Entry<?, V>) new IntervalEntry<>(interval, value);
  }

  @Override
  public JsonPair<I, V> toJson() {
    return new JsonPair<>(getKey(), getValue());
  }

  @Serial
  private Object writeReplace() {
    return Entries.of(getKey(), getValue());
  }
}
