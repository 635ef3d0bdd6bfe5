package io.sheaf.internal.dict;

import static io.sheaf.internal.tree.Invariants.require;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Invariants;
import io.sheaf.internal.tree.Tree;

/** Checks what this family promises of its stores, beyond the shape of the tree. */
public final class DictInvariants {
  private DictInvariants() {}

  public static <V> void check(DictRows<?, V> rows) {
    DictStore<?, V> store = rows.store;
    Tree tree = store.tree;
    Invariants.check(tree);
    Cursor row = new Cursor(tree);
    int places = 0;
    for (int position = 0; position < tree.size(); position++) {
      Occurrences<V> key = store.table.getKnown(row.moveTo(position).key());
      int index = key.indexOf(row.code());
      require(index >= 0 && key.place(index) == row.code(), "a key knows each of its places");
      require(store.value(key, index) == row.value(), "a key knows its first and last values");
      require(row.isLead() == (index == 0), "the first row of each key is a lead");
      places += index == 0 ? key.count() : 0;
    }
    require(places == tree.size(), "a key knows no other places");
  }
}
