package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker must notice each kind of damage, or the tests that rely on it prove nothing. */
class InvariantsTest {
  private static final Fanout FANOUT = new Fanout(9, 9);

  static Stream<Arguments> damages() {
    return Stream.of(
        damage("the size", tree -> tree.size++),
        damage("totals add up", tree -> root(tree).totals[1]++),
        damage("a separator", tree -> root(tree).keys[1] = "stale"),
        damage("unused rows", tree -> leaf(tree).values[8] = "leak"),
        damage("codes rise", tree -> leaf(tree).codes[3] = Long.MIN_VALUE),
        damage("thin", tree -> leaf(tree).removeRows(2, 8)),
        damage("keys are in order", tree -> leaf(tree).keys[3] = "a"),
        damage("is a lead", InvariantsTest::dropALead));
  }

  private static Arguments damage(String invariant, Consumer<Tree> damage) {
    return arguments(invariant, damage);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damages")
  void findsDamageToASortedTree(String invariant, Consumer<Tree> damage) {
    SortedTree<String, Integer> sorted = new SortedTree<>(FANOUT, Comparator.naturalOrder());
    sorted.prepareFor("key");
    for (int i = 10; i < 50; i++) {
      long code = sorted.coding().encode("key" + i);
      sorted.insert(sorted.findForNewRow(code, "key" + i), code, "key" + i, i, 0);
    }
    Invariants.check(sorted);

    damage.accept(sorted.tree());

    assertThatThrownBy(() -> Invariants.check(sorted)).hasMessageContaining(invariant);
  }

  static Stream<Arguments> damagesToOneKeyLeaves() {
    return Stream.of(
        damage("only its first row leads", tree -> tree.makeLead(tree.routeTo(40))),
        damage("a one-key leaf is never thin", tree -> leaf(tree).removeRows(1, leaf(tree).rows)),
        damage("stores its key once", tree -> leaf(tree).extras = new long[2]),
        damage("unused rows", tree -> leaf(tree).values[leaf(tree).rows] = "leak"),
        damage("never the root", tree -> tree.setRoot(leaf(tree))),
        damage("the layout allows", tree -> tree.layout = new Layout(FANOUT, Layout.CODES)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damagesToOneKeyLeaves")
  void findsDamageToAOneKeyLeaf(String invariant, Consumer<Tree> damage) {
    SortedTree<Object, Integer> sorted = new SortedTree<>(FANOUT, Coding.NATURAL);
    for (int i = 0; i < 50; i++) {
      Trees.put(sorted, 1L, i, 0);
    }
    Invariants.check(sorted);

    damage.accept(sorted.tree());

    assertThatThrownBy(() -> Invariants.check(sorted)).hasMessageContaining(invariant);
  }

  private static void dropALead(Tree tree) {
    leaf(tree).flipLead(3);
    root(tree).refresh(1);
  }

  private static Branch root(Tree tree) {
    return (Branch) tree.root;
  }

  private static Leaf leaf(Tree tree) {
    return (Leaf) root(tree).children[1];
  }
}
