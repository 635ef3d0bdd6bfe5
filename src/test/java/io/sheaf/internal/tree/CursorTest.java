package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CursorTest {
  /** Random puts leave siblings of unlike sizes, and some that hold no lead. */
  @Property(seed = "1", tries = 20)
  void aCursorThatWandersStandsWhereANewOneWould(@ForAll long seed) {
    Random random = new Random(seed);
    SortedTree<Long, Integer> sorted = SortedTree.ofLongs(new Fanout(8, 4));
    for (int value = 0; value < 400; value++) {
      long key = random.nextBoolean() ? random.nextInt(200) : 50L * random.nextInt(4);
      sorted.insert(sorted.findForNewRow(key, null), key, null, value);
    }
    Tree tree = sorted.tree();
    Cursor byRow = new Cursor(tree);
    Cursor byLead = new Cursor(tree);

    for (int step = 0, position = 0, rank = 0; step < 1_000; step++) {
      position = Math.floorMod(position + random.nextInt(19) - 9, tree.size());
      rank = Math.floorMod(rank + random.nextInt(9) - 4, tree.leadCount());

      assertThat(byRow.moveTo(position).route()).isEqualTo(tree.routeTo(position));
      assertThat(byLead.moveToLead(rank).position()).isEqualTo(Runs.start(tree, rank));
      assertThat(byLead.route()).isEqualTo(tree.routeTo(byLead.position()));
    }
  }
}
