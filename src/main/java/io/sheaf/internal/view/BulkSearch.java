package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spares {@code removeAll} and {@code retainAll} a scan. The plain way asks the argument about each
 * element of the list. Searching the list for each element of the argument gives the same result
 * only if both go by {@code equals} and every search is complete; otherwise this gives up.
 */
final class BulkSearch {
  /** The classes whose {@code contains} is known to use {@code equals}. A wrapper may hide any. */
  private static final Set<Class<?>> GO_BY_EQUALS =
      Stream.<Collection<?>>of(
              new ArrayList<>(),
              new ArrayList<>().subList(0, 0),
              Arrays.asList(),
              Collections.singletonList(1),
              List.of(),
              List.of(1),
              new ArrayDeque<>(),
              new HashSet<>(),
              new LinkedHashSet<>(),
              new HashMap<>().keySet(),
              new LinkedHashMap<>().keySet(),
              ConcurrentHashMap.newKeySet(),
              Collections.singleton(1),
              Set.of(),
              Set.of(1))
          .map(Object::getClass)
          .collect(Collectors.toUnmodifiableSet());

  private BulkSearch() {}

  /** The indexes of all that {@code elements} contains, or null if the plain way must tell. */
  static @Nullable IndexRanges find(ViewList<?> list, Collection<?> elements) {
    Objects.requireNonNull(elements, "elements must not be null");
    if (!(elements instanceof ViewList<?> || GO_BY_EQUALS.contains(elements.getClass()))) {
      return null;
    }
    // The plain way takes one step an element with a hash set, and a scan with a list.
    long stepsLeft = (long) list.size() * (elements instanceof Set ? 1 : elements.size());
    IntList matches = new IntArrayList();
    for (Object element : elements) {
      Candidates candidates = list.search(element);
      if (candidates == null || !candidates.complete()) {
        return null;
      }
      stepsLeft -= Math.max(candidates.count(), 1);
      if (stepsLeft < 0 || matches.size() > list.size()) {
        return null;
      }
      matches.addAll(candidates.matches(list, element, Integer.MAX_VALUE));
    }
    return IndexRanges.of(matches);
  }
}
