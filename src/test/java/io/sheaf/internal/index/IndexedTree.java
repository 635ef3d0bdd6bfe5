package io.sheaf.internal.index;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Fanout;
import io.sheaf.internal.tree.SortedTree;
import java.util.function.Consumer;

/** A sorted tree that tells a listener of each write, as a store tells its index. */
final class IndexedTree {
  final SortedTree<Object, Object> sorted = new SortedTree<>(new Fanout(8, 8), Coding.NATURAL);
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
    Cursor row = sorted.tree().at(position);
    return sorted.key(row.leaf(), row.row());
  }

  void put(Object key, Object value) {
    if (size() == 0) {
      sorted.prepareFor(key);
    }
    long code = sorted.coding().encode(key);
    long result = sorted.findForNewRow(code, key);
    listener.accept(index -> index.inserting(result, code, key, value));
    sorted.insert(result, code, key, value, 0);
  }

  void remove(int from, int to) {
    listener.accept(index -> index.removing(from, to));
    sorted.remove(from, to);
  }

  void set(int position, Object value) {
    listener.accept(index -> index.setting(position, value));
    sorted.tree().replaceValue(sorted.tree().routeTo(position), value);
  }
}
