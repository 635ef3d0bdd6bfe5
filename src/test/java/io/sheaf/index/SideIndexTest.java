package io.sheaf.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.tree.Coding;
import io.sheaf.tree.Fanout;
import io.sheaf.tree.SortedTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SideIndexTest {
  private final SortedTree<Object, Integer> tree =
      new SortedTree<>(new Fanout(4, 4), Coding.NATURAL);

  @Property(seed = "1", tries = 30)
  void followsTheTree(@ForAll long seed, @ForAll boolean byCode) {
    Random random = new Random(seed);
    List<?> keys = byCode ? List.of(-1, 0, 1, 2) : List.of("Aa", "BB", "c", "d");
    tree.remove(0, tree.rows().size());
    tree.prepareFor(keys.get(0));
    SideIndex index = SideIndex.build(tree, Equivalence.EQUALS);
    for (int step = 0; step < 200; step++) {
      Integer value = random.nextInt(5) == 0 ? null : step;
      int size = tree.rows().size();
      int from = random.nextInt(size + 1);
      int choice = from == size ? 9 : random.nextInt(10);
      if (choice == 0) {
        int to = Math.min(from + 1 + random.nextInt(7), size);
        index.removing(from, to);
        tree.remove(from, to);
      } else if (choice == 1) {
        index.setting(from, value);
        tree.rows().setValue(from, value);
      } else {
        Object key = keys.get(random.nextInt(1 + random.nextInt(keys.size())));
        index.adding(tree.coding().encode(key), key, value);
        put(key, value);
      }
      for (SideIndex each : List.of(index, SideIndex.build(tree, Equivalence.EQUALS))) {
        keys.forEach(key -> checkRun(each.find(0, key), key));
      }
    }
  }

  private void put(Object key, Integer value) {
    long code = tree.coding().encode(key);
    tree.insert(tree.insertionPoint(code, key), code, key, value);
  }

  private void checkRun(Object run, Object key) {
    List<Object> values = new ArrayList<>();
    for (int at = tree.rank(0, key, false); at < tree.rank(0, key, true); at++) {
      values.add(tree.rows().at(at).value());
    }
    assertThat(Run.count(run)).isEqualTo(values.size());
    assertThat(Run.isWhole(run)).isEqualTo(values.size() <= 16);
    if (Run.isWhole(run)) {
      assertThat(IntStream.range(0, values.size()).mapToObj(i -> Run.get(run, i)))
          .isEqualTo(values);
    }
    if (run != null) {
      assertThat(Run.end(run, true)).isEqualTo(values.get(0));
      assertThat(Run.end(run, false)).isEqualTo(values.get(values.size() - 1));
    }
  }

  @Test
  void aKeyOfAnotherTypeFailsAsInTheTree() {
    tree.prepareFor("a");
    put("a", 1);
    SideIndex index = SideIndex.build(tree, Equivalence.EQUALS);

    assertThatThrownBy(() -> index.find(0, 1)).isInstanceOf(ClassCastException.class);
  }
}
