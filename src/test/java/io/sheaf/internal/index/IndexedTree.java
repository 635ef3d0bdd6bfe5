package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.SearchResult;
import io.sheaf.internal.tree.SortedTree;
import java.util.function.Consumer;

/** A sorted tree that tells a listener of each write, as a store tells its index. */
final class IndexedTree {
  static final Fanout FANOUT = new Fanout(8, 8, 16);

  final SortedTree<Object, Object> sorted = new SortedTree<>(FANOUT, Coding.NATURAL);
  Consumer<Consumer<SideIndex>> listener = upkeep -> {};

  SideIndex buildIndex(Equivalence equivalence) {
    SideIndex index = IndexKeeper.pinned(sorted, equivalence).built();
    listener = upkeep -> upkeep.accept(index);
    return index;
  }

  int size() {
    return sorted.tree().size();
  }

  Object keyAt(int position) {
    return sorted.key(sorted.tree().at(position));
  }

  void put(Object key, Object value) {
    if (size() == 0) {
      sorted.prepareFor(key);
    }
    long code = sorted.coding().encode(key);
    long result = sorted.findForNewRow(code, key);
    long route = sorted.insert(result, code, key, value);
    listener.accept(index -> index.inserted(route, 1, !SearchResult.isFound(result)));
  }

  void remove(int from, int to) {
    listener.accept(index -> index.removing(from, to));
    sorted.remove(from, to);
  }

  void set(int position, Object value) {
    long route = sorted.tree().routeTo(position);
    sorted.tree().replaceValue(route, value);
    listener.accept(index -> index.replaced(route));
  }
}
