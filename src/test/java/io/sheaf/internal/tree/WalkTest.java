package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WalkTest {
  private static final int SIZE = 70;

  private final Tree tree = new Tree(new Layout(new Fanout(4, 4), Layout.CODES));

  WalkTest() {
    for (int position = 0; position < SIZE; position++) {
      tree.insert(tree.endGap(), position, null, null, 0);
    }
  }

  /** Lists the rows that it passes, and enters only the children that hold its goal. */
  private static final class Lister extends Walk {
    final List<Integer> passed = new ArrayList<>();
    private final int goal;
    private final boolean stops;
    int singleRows;

    Lister(Direction direction, int goal, boolean stops) {
      super(direction);
      this.goal = goal;
      this.stops = stops;
    }

    @Override
    protected int takeEntries(Leaf leaf, int from, int to) {
      for (int row = firstOf(from, to); from <= row && row < to; row += direction.step()) {
        if (leaf.code(row) == goal) {
          return stops ? STOPPED : row;
        }
        passed.add((int) leaf.code(row));
        singleRows++;
      }
      return PASSED;
    }

    @Override
    protected int takeChildren(Branch branch, int from, int to) {
      for (int slot = firstOf(from, to); from <= slot && slot < to; slot += direction.step()) {
        int first = (int) branch.code(slot);
        List<Integer> rows = inOrder(direction, first, first + branch.child(slot).size());
        if (rows.contains(goal)) {
          return slot;
        }
        passed.addAll(rows);
      }
      return PASSED;
    }
  }

  private static List<Integer> inOrder(Direction direction, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(row -> direction == Direction.ASCENDING ? row : from + to - 1 - row)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void offersEveryRangeInOrderUpToWhereItEnds(Direction direction) {
    for (int from = 0; from <= SIZE; from++) {
      for (int to = from; to <= SIZE; to++) {
        int goal = (7 * from + 13 * to) % SIZE;
        boolean stops = to % 2 == 0;
        List<Integer> range = inOrder(direction, from, to);
        int index = range.indexOf(goal);
        Lister lister = new Lister(direction, goal, stops);

        assertThat(lister.walk(tree.root(), from, to))
            .isEqualTo(index < 0 ? Walk.PASSED : stops ? Walk.STOPPED : goal);
        assertThat(lister.passed).isEqualTo(index < 0 ? range : range.subList(0, index));
        assertThat(lister.singleRows).isLessThanOrEqualTo(6);
      }
    }
  }
}
