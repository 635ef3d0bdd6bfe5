package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.Collections;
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
      sorted.insert(sorted.findForNewRow(code, "key" + i), code, "key" + i, i);
    }
    Invariants.check(sorted);

    damage.accept(sorted.tree());

    assertThatThrownBy(() -> Invariants.check(sorted)).hasMessageContaining(invariant);
  }

  static Stream<Arguments> damagesToBuckets() {
    return Stream.of(
        damage("a row has its bucket's size", tree -> bucket(tree).open(1, null, null, 9)),
        damage("a leaf counts its entries", tree -> leaf(tree).sizes[leaf(tree).cell(0)]--),
        damage("unused cells of a bucket", InvariantsTest::leakFromABucket),
        damage("a row has its first entry's key", InvariantsTest::respellABucket),
        damage("either short or only buckets", tree -> tree.insert(tree.endGap(), 1, null, 0, 0)));
  }

  private static void leakFromABucket(Tree tree) {
    bucket(tree).values = Arrays.copyOf(bucket(tree).values, 7);
    bucket(tree).values[6] = "leak";
  }

  private static void respellABucket(Tree tree) {
    bucket(tree).keys = Collections.nCopies(6, "other").toArray();
  }

  private static Bucket bucket(Tree tree) {
    return leaf(tree).bucket(0);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damagesToBuckets")
  void findsDamageToBuckets(String invariant, Consumer<Tree> damage) {
    SortedTree<Object, Integer> sorted = new SortedTree<>(FANOUT, Coding.NATURAL);
    for (int i = 0; i < 100; i++) {
      Trees.put(sorted, 1L, i);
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
