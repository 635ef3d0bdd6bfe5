package io.sheaf.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Spares {@code removeAll} and {@code retainAll} a scan. The plain way asks the argument about each
 * element of the list. Searching the list for each element of the argument gives the same result
 * only if both go by {@code equals} and every search is complete; otherwise this gives up.
 */
final class BulkSearch {
  private BulkSearch() {}

  /** The indexes of all that the argument contains, or null if the plain way must tell. */
  static @Nullable IndexRanges find(ViewList<?> list, Membership argument) {
    if (!argument.goesByEquals) {
      return null;
    }
    Collection<?> elements = argument.elements;
    // The plain way takes one step an element with a hash set, and a scan with a list.
    long stepsLeft = (long) list.size() * (elements instanceof Set ? 1 : elements.size());
    IntList matches = new IntArrayList();
    Set<Integer> startsOfLongRuns = new HashSet<>();
    for (Object element : elements) {
      Candidates candidates = list.search(element);
      if (candidates == null || !candidates.complete() || stepsLeft-- < 0) {
        return null;
      }
      if (candidates.count() > Membership.FEW && argument.isQuick()) {
        // One pass over a key's many entries serves all the elements with that key.
        if (startsOfLongRuns.add(candidates.indexAt().applyAsInt(0))) {
          matches.addAll(candidates.matches(list, argument::contains, Integer.MAX_VALUE));
        }
      } else {
        stepsLeft -= candidates.count();
        matches.addAll(candidates.equalTo(element, list, Integer.MAX_VALUE));
      }
      if (matches.size() > list.size()) {
        return null; // The argument repeats itself.
      }
    }
    return IndexRanges.of(matches);
  }
}
