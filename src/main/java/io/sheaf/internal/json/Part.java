package io.sheaf.internal.json;

import io.sheaf.PageToken;
import io.sheaf.Stats;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a shape leaves to the mapper. */
enum Part {
  /** A key or a bound, of the shape's first type parameter. */
  KEY(null),
  /** A key as the name of a property. */
  NAME(null),
  /** A value, of the shape's last type parameter; in a series, a {@code double}. */
  VALUE(null),
  /** A page's token, with the page's keys. */
  TOKEN(PageToken.class),
  INSTANT(Instant.class),
  STATS(Stats.class),
  TIME(long.class),
  INDEX(int.class),
  FLAG(boolean.class);

  /** Null if the shape's type parameters tell. */
  final @Nullable Class<?> type;

  Part(@Nullable Class<?> type) {
    this.type = type;
  }

  boolean isKey() {
    return this == KEY || this == NAME;
  }
}
