package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The tree as a plain sequence, below any notion of keys. */
class TreeTest {
  private static final int COLUMNS = Layout.KEYS | Layout.VALUES | Layout.EXTRAS;

  private record Row(Object key, Object value, long extra, boolean lead) {}

  private record Fork(Tree tree, List<Row> rows) {}

  @Property(seed = "1", tries = 40)
  void behavesAsAList(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 128) int leaf,
      @ForAll @IntRange(min = 4, max = 9) int branch) {
    Random random = new Random(seed);
    Tree tree = new Tree(new Layout(new Fanout(leaf, branch), COLUMNS));
    List<Row> model = new ArrayList<>();
    List<Fork> forks = new ArrayList<>();
    for (int step = 0; step < 120; step++) {
      int from = random.nextInt(model.size() + 1);
      int to = from + random.nextInt(model.size() - from + 1);
      switch (random.nextInt(10)) {
        case 0 -> insertRun(tree, model, 0, random);
        case 1 -> insertRun(tree, model, model.size(), random);
        case 2, 3 -> insertRun(tree, model, from, random);
        case 4, 5 -> {
          int end = random.nextBoolean() ? to : Math.min(to, from + leaf);
          tree.remove(from, end);
          model.subList(from, end).clear();
        }
        case 6 -> forks.add(new Fork(tree.fork(from, to), List.copyOf(model.subList(from, to))));
        case 7 -> removeOneByOne(tree, model, from, random.nextInt(2 * leaf));
        case 8 -> removeOneByOne(tree, model, 0, random.nextInt(2 * leaf));
        default -> {
          for (int at = from; at < Math.min(to, from + 5); at++) {
            Row old = model.get(at);
            model.set(at, new Row(old.key(), step, old.extra(), true));
            Trees.setValue(tree, at, step);
            tree.makeLead(tree.routeTo(at));
          }
        }
      }
      Invariants.check(tree);
    }
    assertHolds(tree, model);
    forks.forEach(fork -> assertHolds(fork.tree(), fork.rows()));
  }

  private static void insertRun(Tree tree, List<Row> model, int position, Random random) {
    boolean rising = random.nextBoolean();
    for (int i = 0, count = random.nextInt(4 * tree.layout.fanout().leaf()); i < count; i++) {
      Row row = new Row(random.nextInt(), i, random.nextLong(), random.nextInt(count) < 9);
      int at = rising ? position + i : position;
      tree.insert(tree.gapAt(at), 0, row.key(), row.value(), row.extra(), row.lead());
      model.add(at, row);
    }
  }

  private static void removeOneByOne(Tree tree, List<Row> model, int position, int count) {
    for (int i = 0; i < count && position < model.size(); i++) {
      tree.removeRow(tree.routeTo(position));
      model.remove(position);
    }
  }

  private static void assertHolds(Tree tree, List<Row> model) {
    Invariants.check(tree);
    List<Row> rows = new ArrayList<>();
    List<Integer> leads = new ArrayList<>();
    Cursor cursor = new Cursor(tree);
    for (int position = 0; position < tree.size(); position++) {
      assertThat(Runs.before(tree, position)).isEqualTo(leads.size());
      cursor.moveTo(position);
      rows.add(new Row(cursor.key(), cursor.value(), cursor.extra(), cursor.isLead()));
      if (cursor.isLead()) {
        leads.add(position);
      }
    }
    assertThat(rows).isEqualTo(model);
    assertThat(tree.leadCount()).isEqualTo(leads.size()).isEqualTo(Runs.before(tree, tree.size()));
    for (int lead = 0; lead < leads.size(); lead++) {
      assertThat(cursor.moveToLead(lead).position()).isEqualTo(leads.get(lead));
      assertThat(Runs.start(tree, lead)).isEqualTo(leads.get(lead));
    }
  }

  @Test
  void rowsAddedAtEitherEndFillTheLeaves() {
    Tree appended = ofSize(10_000);
    Tree prepended = new Tree(appended.layout);
    IntStream.range(0, 10_000).forEach(i -> prepended.insert(0, 0, i, i, 0, true));

    assertThat(nodes(appended.root).filter(Leaf.class::isInstance)).hasSize(10_000 / 15 + 1);
    assertThat(nodes(prepended.root).filter(Leaf.class::isInstance)).hasSize(10_000 / 15 + 1);
  }

  @Test
  void rowsThatArriveALittleLateFillMostOfEachLeaf() {
    Tree tree = new Tree(new Layout(Fanout.DEFAULT, COLUMNS));
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long route = tree.insert(tree.gapAt(Math.max(i - random.nextInt(50), 0)), 0, i, i, 0, true);
      assertThat(tree.leaf(route).<Integer>value(Route.row(route))).isEqualTo(i);
    }

    assertThat(nodes(tree.root).filter(Leaf.class::isInstance)).hasSizeLessThan(20_000 / 100);
  }

  @Test
  void theFirstLeafDrainsWithoutBeingMended() {
    Tree tree = ofSize(100);
    Leaf second = tree.at(15).leaf();
    IntStream.range(0, 14).forEach(i -> tree.removeRow(Route.FIRST));

    assertThat(tree.at(0).leaf().rows()).isEqualTo(1);
    assertThat(second.rows()).isEqualTo(15);
  }

  @Test
  void aCursorSeesValuesThatAreSetAndFailsOnceRowsComeOrGo() {
    List<Consumer<Tree>> writes =
        List.of(
            tree -> tree.insert(0, 0, 0, 0, 0, true),
            tree -> tree.remove(0, 1),
            tree -> tree.remove(0, 100));
    for (Consumer<Tree> write : writes) {
      Tree tree = ofSize(100);
      Cursor cursor = tree.at(50);
      Tree fork = tree.fork();
      Trees.setValue(tree, 50, "set");
      assertThat(cursor.moveTo(50).<Object>value()).isEqualTo("set");
      assertThat(fork.at(50).<Object>value()).isEqualTo(50);
      write.accept(tree);
      assertThatThrownBy(() -> cursor.moveTo(50))
          .isInstanceOf(ConcurrentModificationException.class);
    }
  }

  @Test
  void aReplacedRowIsANewRowThatNoForkSees() {
    Tree tree = new Tree(new Layout(new Fanout(4, 4), COLUMNS));
    IntStream.range(0, 50).forEach(i -> tree.insert(tree.endGap(), 0, i, i, 0));
    Tree fork = tree.fork();
    for (int position = 0; position < 50; position++) {
      int before = tree.modCount();
      tree.replaceRow(tree.routeTo(position), 0, "key", "value", position);
      assertThat(tree.modCount()).isGreaterThan(before);
      Invariants.check(tree);
    }

    assertHolds(tree, rows(i -> new Row("key", "value", i, false)));
    assertHolds(fork, rows(i -> new Row(i, i, 0, false)));
  }

  private static List<Row> rows(IntFunction<Row> row) {
    return IntStream.range(0, 50).mapToObj(row).toList();
  }

  @Test
  void refusesRowsThatDoNotExist() {
    Tree tree = ofSize(10);
    assertThatIllegalStateException().isThrownBy(() -> tree.remove(-1, 2));
    assertThatIllegalStateException().isThrownBy(() -> tree.remove(3, 2));
    assertThatIllegalStateException().isThrownBy(() -> tree.requirePositions(10, 11));
  }

  @Test
  void assertionsCatchAGapOrAFailedSearchThatIsTakenForARow() {
    Tree tree = ofSize(10);
    assertThatThrownBy(() -> tree.removeRow(tree.endGap())).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> Runs.leadOf(tree, Route.NONE)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> tree.rowAfter(~tree.endGap())).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> tree.rowAfter(tree.endGap() + 1)).isInstanceOf(AssertionError.class);
  }

  @Test
  void everyWriteRaisesTheVersionAndOnlyNewOrLostRowsTheModCount() {
    Tree tree = ofSize(10);
    long route = tree.insert(Route.FIRST, 0, "key", "value", 0);
    int modCount = tree.modCount();
    for (Runnable write :
        List.<Runnable>of(
            () -> tree.replaceValue(route, "set"),
            () -> tree.replaceExtra(route, 1),
            () -> tree.makeLead(route))) {
      long version = tree.version();
      write.run();
      assertThat(tree.version()).isGreaterThan(version);
    }

    assertThat(tree.modCount()).isEqualTo(modCount);
  }

  @Test
  void replacingAValueOrARowMakesTheBranchAboveForget() {
    Tree tree = ofSize(100);
    Branch root = (Branch) tree.root;
    Summaries known = root.remembered("topic", root);
    IntStream.range(0, 3).forEach(slot -> known.store(slot, "known"));
    Trees.setValue(tree, 1, "set");
    tree.replaceRow(tree.routeTo(16), 0, "key", "value", 0);

    assertThat(IntStream.range(0, 3).mapToObj(known::result)).containsExactly(null, null, "known");
  }

  @Test
  void aSmallTreeHasSmallArrays() {
    assertThat(ofSize(3).root.capacity).isEqualTo(4);
    assertThat(ofSize(5).root.capacity).isEqualTo(16);
  }

  @Test
  void aWriteAfterAForkCopiesOnePathOnce() {
    Tree tree = ofSize(10_000);
    Set<Node> before = identities(tree.fork());
    Trees.setValue(tree, 5_000, "first");
    Set<Node> after = identities(tree);
    Trees.setValue(tree, 5_001, "second");

    assertThat(after.stream().filter(node -> !before.contains(node))).hasSize(height(tree));
    assertThat(identities(tree)).isEqualTo(after);
  }

  @Test
  void aRangeRemovalTouchesOnlyItsBorders() {
    Tree tree = ofSize(100_000);
    int height = height(tree);
    Set<Node> before = identities(tree.fork());
    tree.remove(1_234, 98_765);

    assertThat(nodes(tree.root).filter(node -> !before.contains(node)))
        .hasSizeLessThanOrEqualTo(4 * height);
  }

  @Test
  void aFailedAtomicWriteLeavesTheTreeAsItWas() {
    Tree tree = ofSize(1_000);
    Layout layout = tree.layout;
    Node root = tree.root;
    int modCount = tree.modCount();
    long[] seen = new long[1];

    failAfter(
        tree,
        () -> {
          Trees.setValue(tree, 500, "lost");
          tree.remove(3, 700);
          tree.remove(0, tree.size());
          seen[0] = tree.version();
        });

    assertHolds(tree, numbers(1_000));
    assertThat(tree.root).isSameAs(root);
    assertThat(tree.layout).isSameAs(layout);
    assertThat(tree.modCount()).isEqualTo(modCount);
    assertThat(tree.version()).isGreaterThan(seen[0]);
  }

  @Test
  void atomicWritesNest() {
    Tree tree = ofSize(100);
    failAfter(tree, () -> tree.atomically(() -> tree.remove(0, 50)));
    tree.atomically(
        () -> {
          tree.remove(90, 100);
          failAfter(tree, () -> tree.remove(85, 90));
          tree.remove(89, 90);
        });
    failAfter(
        tree,
        () -> {
          tree.atomically(() -> Trees.setValue(tree, 0, "lost"));
          Trees.setValue(tree, 50, "lost");
        });

    assertHolds(tree, numbers(89));
  }

  @Test
  void anAtomicWriteLeavesNothingToBeCopiedLater() {
    Tree tree = ofSize(1_000);
    tree.atomically(() -> Trees.setValue(tree, 0, "kept"));
    failAfter(tree, () -> Trees.setValue(tree, 500, "lost"));
    Set<Node> before = identities(tree);
    IntStream.range(0, 1_000).forEach(position -> Trees.setValue(tree, position, "later"));

    assertThat(identities(tree)).isEqualTo(before);
  }

  @Test
  void aForkTakenWithinAnAtomicWriteSeesNoLaterWrite() {
    Tree kept = ofSize(100);
    Tree undone = ofSize(100);
    List<Tree> forks = new ArrayList<>();
    kept.atomically(
        () -> {
          Trees.setValue(kept, 7, 7);
          forks.add(kept.fork());
        });
    failAfter(undone, () -> forks.add(undone.fork()));
    for (Tree tree : List.of(kept, undone)) {
      IntStream.range(0, 100).forEach(position -> Trees.setValue(tree, position, "later"));
    }

    forks.forEach(fork -> assertHolds(fork, numbers(100)));
  }

  private static void failAfter(Tree tree, Runnable writes) {
    Runnable failing =
        () -> {
          writes.run();
          throw new ArithmeticException();
        };
    assertThatThrownBy(() -> tree.atomically(failing)).isInstanceOf(ArithmeticException.class);
  }

  private static List<Row> numbers(int size) {
    return IntStream.range(0, size).mapToObj(i -> new Row(i, i, 0, true)).toList();
  }

  @Test
  void rowsStayInALeafThatHoldsThemAllAndHasRoom() {
    Tree tree = ofSize(100); // Each leaf has 15 rows, and room for one more.

    assertThat(tree.staysInLeaf(15, 30, 16)).isTrue();
    assertThat(tree.staysInLeaf(15, 30, 17)).isFalse();
    assertThat(tree.staysInLeaf(20, 31, 0)).isFalse();
    assertThat(tree.staysInLeaf(100, 100, 6)).isTrue();
    assertThat(tree.staysInLeaf(100, 100, 7)).isFalse();
  }

  @Test
  void theLargestTreeRefusesOneMoreAndLosesNothing() {
    Tree tree = sharingOneLeaf(Tree.MAX_SIZE - 1);
    tree.insert(tree.endGap(), 0, "last", "last", 0, true);

    assertThatIllegalStateException()
        .isThrownBy(() -> tree.insert(tree.gapAt(7), 0, "more", "more", 0, true))
        .withMessageContaining("limit is 2147483639");
    assertThat(tree.size()).isEqualTo(Tree.MAX_SIZE);
    assertThat(tree.leadCount()).isEqualTo(Tree.MAX_SIZE);
    assertThat(Runs.start(tree, Tree.MAX_SIZE - 1)).isEqualTo(Tree.MAX_SIZE - 1);
    assertThat(tree.at(Tree.MAX_SIZE - 1).<Object>value()).isEqualTo("last");
    tree.remove(3, Tree.MAX_SIZE - 1);
    assertThat(tree.at(3).<Object>value()).isEqualTo("last");
  }

  /** Copy on write lets one node stand in many places, so billions of rows take a few nodes. */
  private static Tree sharingOneLeaf(int size) {
    Tree small = ofSize(16);
    Node node = aged(small.root);
    while (Weight.entries(node.weight()) < 1 << 28) {
      node = parentOf(small.layout, Collections.nCopies(16, node));
    }
    Tree part = new Tree(small.layout, node, 1 << 28).fork(0, size - 7 * (1 << 28));
    List<Node> children = new ArrayList<>(Collections.nCopies(7, node));
    children.add(aged(part.root));
    return new Tree(small.layout, parentOf(small.layout, children), size).fork();
  }

  /** Makes the nodes of one tree fit for a new one, whose versions start again. */
  private static Node aged(Node node) {
    for (int slot = 0; node.born > 0 && node instanceof Branch && slot < node.rows; slot++) {
      aged(((Branch) node).children[slot]);
    }
    node.born = 0;
    return node;
  }

  private static Branch parentOf(Layout layout, List<Node> children) {
    Branch parent = new Branch(layout, 16);
    children.forEach(child -> parent.insert(parent.rows, child));
    return parent;
  }

  static Tree ofSize(int size) {
    Tree tree = new Tree(new Layout(new Fanout(16, 16), COLUMNS));
    IntStream.range(0, size).forEach(i -> tree.insert(tree.endGap(), 0, i, i, 0, true));
    return tree;
  }

  private static int height(Tree tree) {
    int height = 1;
    for (Node node = tree.root; node instanceof Branch branch; node = branch.children[0]) {
      height++;
    }
    return height;
  }

  private static Set<Node> identities(Tree tree) {
    Set<Node> identities = Collections.newSetFromMap(new IdentityHashMap<>());
    nodes(tree.root).forEach(identities::add);
    return identities;
  }

  private static Stream<Node> nodes(Node node) {
    return node instanceof Branch branch
        ? Stream.concat(
            Stream.of(node), Stream.of(branch.children).limit(branch.rows).flatMap(TreeTest::nodes))
        : Stream.of(node);
  }
}
