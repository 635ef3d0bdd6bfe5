package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree tells a summary of every change. */
class SummariesTest {
  /** The sum of the extras below each slot; null in a slot that is not in use. */
  private static final class Sums extends Summaries {
    Sums(int capacity) {
      super(capacity);
    }

    static long of(Node node) {
      return IntStream.range(0, node.rows())
          .mapToLong(
              row -> node instanceof Branch branch ? (Long) at(branch)[row] : node.extra(row))
          .sum();
    }

    static Object[] at(Branch branch) {
      return branch.summaries().results;
    }

    @Override
    protected void include(Branch branch, int slot, Object key, long extra) {
      store(slot, (Long) result(slot) + extra);
    }

    @Override
    protected void recompute(Branch branch, int slot) {
      store(slot, of(branch.child(slot)));
    }
  }

  @Property(seed = "1", tries = 10)
  void aSummaryFollowsEveryWriteAndFork(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = new Tree(new Layout(new Fanout(4, 4), Layout.EXTRAS, Sums::new));
    List<Long> model = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      int at = random.nextInt(model.size() + 1);
      model.add(at, random.nextLong());
      tree = step % 9 == 0 ? tree.fork() : tree;
      tree.insert(tree.gapAt(at), 0, null, null, model.get(at));
      int replaced = random.nextInt(model.size());
      model.set(replaced, random.nextLong());
      tree.replaceExtra(tree.routeTo(replaced), model.get(replaced));
      Trees.sometimesRemove(tree, model, random);

      assertThat(tree.root().size()).isEqualTo(model.size());
      assertThat(Sums.of(tree.root())).isEqualTo(model.stream().mapToLong(each -> each).sum());
      Invariants.checkSummaries(
          tree,
          (branch, slot, fresh) -> {
            Invariants.require(Sums.at(branch)[slot].equals(Sums.at(fresh)[0]), "sums add up");
            long used = Stream.of(Sums.at(branch)).filter(Objects::nonNull).count();
            Invariants.require(used == branch.rows(), "unused slots are released");
          });
    }
  }
}
