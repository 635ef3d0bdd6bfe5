package io.sheaf.internal.view;

import io.sheaf.internal.hash.Equality;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The argument of {@code removeAll} or {@code retainAll}. It answers as its {@code contains} would,
 * but hashes a long list that is asked often.
 */
final class Membership {
  /** So many elements are compared about as fast as they are hashed. */
  static final int FEW = 32;

  final Collection<?> elements;

  /** Whether its {@code contains} is known to use {@code equals}. */
  final boolean goesByEquals;

  private int questions;
  private boolean triedHashing;
  private @Nullable Set<@Nullable Object> hashed;

  Membership(Collection<?> elements) {
    this.elements = Objects.requireNonNull(elements, "elements must not be null");
    goesByEquals = goesByEquals(elements);
  }

  /**
   * A list or a queue must go by {@code equals}, and is trusted to if its {@code contains} is the
   * JDK's, Guava's or Sheaf's. Other collections may go by an order or by identity, and a wrapper
   * may hide any of them, so only the common ones count.
   */
  private static boolean goesByEquals(Collection<?> elements) {
    if (elements instanceof List || elements instanceof Queue) {
      return elements instanceof ViewList || Equality.hasStandardContains(elements);
    }
    return switch (elements.getClass().getName()) {
      case "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.HashMap$KeySet",
          "java.util.HashMap$Values",
          "java.util.LinkedHashMap$LinkedKeySet",
          "java.util.LinkedHashMap$LinkedValues",
          "java.util.TreeMap$Values",
          "java.util.concurrent.ConcurrentHashMap$KeySetView",
          "java.util.concurrent.ConcurrentHashMap$ValuesView",
          "java.util.Collections$EmptySet",
          "java.util.Collections$SingletonSet",
          "java.util.ImmutableCollections$Set12",
          "java.util.ImmutableCollections$SetN",
          "com.google.common.collect.RegularImmutableSet",
          "com.google.common.collect.SingletonImmutableSet" ->
          true;
      default -> false;
    };
  }

  /** Whether {@link #contains} costs O(1) from now on. */
  boolean isQuick() {
    if (!goesByEquals || elements instanceof Set || elements.size() <= FEW) {
      return goesByEquals;
    }
    if (!triedHashing) {
      triedHashing = true;
      hashed = hash();
    }
    return hashed != null;
  }

  private @Nullable Set<@Nullable Object> hash() {
    try {
      return elements.stream().allMatch(Equality::hashesAsItEquals)
          ? new HashSet<>(elements)
          : null;
    } catch (RuntimeException | StackOverflowError unhashable) {
      // The list itself would not have called hashCode, which never ends if values form a cycle.
      return null;
    }
  }

  boolean contains(@Nullable Object element) {
    if (++questions == FEW) {
      boolean unused = isQuick();
    }
    // A list may refuse null, and is left to do so.
    if (hashed == null || element == null) {
      return elements.contains(element);
    }
    try {
      return Equality.hashesAsItEquals(element)
          ? hashed.contains(element)
          : elements.contains(element);
    } catch (RuntimeException | StackOverflowError unhashable) {
      hashed = null;
      return elements.contains(element);
    }
  }
}
