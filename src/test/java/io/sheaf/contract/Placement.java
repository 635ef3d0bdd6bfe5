package io.sheaf.contract;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map.Entry;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Where a suite's few entries stand. Each placement shows them in ascending order of key. */
enum Placement {
  WHOLE,
  SLICE,
  /** The descending view of a map in reverse order. */
  DESCENDING,
  /** A slice in the middle of a deep tree of tiny nodes, so that its entries cross leaves. */
  DEEP_SLICE;

  // Guava's keys, and the bounds of its submaps, all lie between these two.
  private static final String FROM = "\u0002";
  private static final String TO = "\u00ff";

  /** Their gaps fall on different rows of a leaf, and on the borders of inner nodes. */
  private static final List<SortedMultimap<String, String>> DEEP_TREES =
      IntStream.range(1020, 1027).mapToObj(below -> surroundings(below, HashIndex.NEVER)).toList();

  private static final AtomicInteger nextDeepTree = new AtomicInteger();

  boolean isDescending() {
    return this == DESCENDING;
  }

  /** A map that lists each key's values in the order given. */
  SortedMultimap<String, String> holding(List<Entry<String, String>> entries) {
    SortedMultimap<String, String> map =
        switch (this) {
          case WHOLE -> SortedMultimap.create();
          case SLICE -> surroundings(2, HashIndex.ALWAYS).slice(FROM, TO);
          case DESCENDING ->
              SortedMultimap.<String, String>create(Comparator.reverseOrder()).descending();
          case DEEP_SLICE ->
              DEEP_TREES
                  .get(nextDeepTree.getAndIncrement() % DEEP_TREES.size())
                  .copy()
                  .slice(FROM, TO);
        };
    List<Entry<String, String>> oldestFirst = new ArrayList<>(entries);
    if (isDescending()) {
      Collections.reverse(oldestFirst);
    }
    oldestFirst.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  private static SortedMultimap<String, String> surroundings(int perSide, HashIndex mode) {
    SortedMultimap<String, String> map = Fixtures.sorted(Nodes.TINY, mode);
    for (String side : List.of("\u0001", TO)) {
      for (int i = 0; i < perSide; i++) {
        map.put(side + (10_000 + i / 2), "outside");
      }
    }
    return map;
  }
}
