package io.sheaf.internal.sorted;

import io.sheaf.Interval;
import io.sheaf.internal.tree.Coding;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds the interval that holds just the strings with a given start. */
public final class Prefixes {
  private Prefixes() {}

  /** The interval of the keys that start with the prefix, in terms of {@code order}. */
  public static Interval<String> interval(Comparator<?> order, String prefix) {
    Comparator<?> reverse = order.reversed();
    if (isKnown(order)) {
      Span span = span(order, prefix);
      return span.end == null
          ? Interval.atLeast(span.first)
          : Interval.closedOpen(span.first, span.end);
    } else if (isKnown(reverse)) {
      Span span = span(reverse, prefix);
      return span.end == null
          ? Interval.atMost(span.first)
          : Interval.openClosed(span.end, span.first);
    }
    throw new IllegalArgumentException(
        "map must be in natural order, in String.CASE_INSENSITIVE_ORDER or in the reverse of"
            + " either, since another order may scatter the keys with a prefix. For natural"
            + " order, create the map without a comparator, not with one such as"
            + " String::compareTo, or copy it with SortedMultimap.copyOf(map.entries())");
  }

  /** The first string with the prefix, and the first after those, or null if there is none. */
  private record Span(String first, @Nullable String end) {}

  private static boolean isKnown(Comparator<?> order) {
    return order == Coding.NATURAL || order == String.CASE_INSENSITIVE_ORDER;
  }

  private static Span span(Comparator<?> order, String prefix) {
    if (order == Coding.NATURAL) {
      return new Span(prefix, after(prefix));
    } else if (prefix.isEmpty() || !Character.isHighSurrogate(prefix.charAt(prefix.length() - 1))) {
      return new Span(prefix, afterIgnoringCase(prefix));
    }
    // This order compares whole code points, so half a pair stands for all that it can begin.
    return new Span(
        prefix + Character.MIN_LOW_SURROGATE,
        afterIgnoringCase(prefix + Character.MAX_LOW_SURROGATE));
  }

  /** Raises the last char that can be raised: "ab" gives "ac". */
  private static @Nullable String after(String prefix) {
    for (int last = prefix.length() - 1; last >= 0; last--) {
      if (prefix.charAt(last) < Character.MAX_VALUE) {
        return prefix.substring(0, last) + (char) (prefix.charAt(last) + 1);
      }
    }
    return null;
  }

  /** Goes by lower case, where "Z" gives "{", and "@" gives "[" because "A" counts as "a". */
  private static @Nullable String afterIgnoringCase(String prefix) {
    for (int end = prefix.length(); end > 0; ) {
      int last = prefix.codePointBefore(end);
      end -= Character.charCount(last);
      for (int next = fold(last) + 1; next <= Character.MAX_CODE_POINT; next++) {
        if (fold(next) == next) {
          return prefix.substring(0, end) + Character.toString(next);
        }
      }
    }
    return null;
  }

  private static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
