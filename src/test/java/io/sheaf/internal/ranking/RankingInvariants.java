package io.sheaf.internal.ranking;

import static io.sheaf.internal.tree.Invariants.require;

import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Invariants;

/** Checks what this family promises of its store, beyond the shape of the tree. */
public final class RankingInvariants {
  private RankingInvariants() {}

  public static <K, V> void check(ValueSortedStore<K, V> rows) {
    Invariants.check(rows.tree());
    Cursor row = new Cursor(rows.tree());
    for (int position = 0; position < rows.size(); position++) {
      Standing standing = row.moveTo(position).key();
      require(rows.table.get(standing.key) == standing, "the table holds each row");
      require(rows.ranking.gapAfter(standing) == row.route() + 1, "values are in order");
    }
  }
}
