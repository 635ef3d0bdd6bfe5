package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.json.JsonPage;
import io.sheaf.internal.json.ReadFromShape;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One page of a {@link SortedMultimap}.
 *
 * @param entries a copy of the page's entries
 * @param next the token for {@link SortedMultimap#pageAfter}; empty if no entry followed the page
 */
@ReadFromShape
public record Page<K, V extends @Nullable Object>(
    @JsonIgnore List<Map.Entry<K, V>> entries, Optional<PageToken<K>> next)
    implements Serializable {
  @JsonValue
  JsonPage<K, V> toJson() {
    return new JsonPage<>(entries, next.orElse(null));
  }

  @JsonCreator
  static <K, V extends @Nullable Object> Page<K, V> fromJson(JsonPage<K, V> json) {
    return new Page<>(json.entries(), Optional.ofNullable(json.next()));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
