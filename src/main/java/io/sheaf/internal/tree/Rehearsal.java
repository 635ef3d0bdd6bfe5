package io.sheaf.internal.tree;

/**
 * Runs the code that undoes and finishes writes once, on a tiny tree, before any real tree exists.
 *
 * <p>That code allocates nothing, so that it works in a full heap. But the JVM loads each class
 * when it is first used, and that takes heap, even for {@code Math} or {@code Arrays}. A list of
 * classes to load would go stale; running the code finds them all.
 */
final class Rehearsal {
  /** Enough for three levels, so that branches split and merge as well as leaves. */
  private static final int ROWS = 20;

  private Rehearsal() {}

  static void run() {
    Tree tree = new Tree(new Layout(new Fanout(4, 4), Layout.CODES | Layout.KEYS | Layout.VALUES));
    for (int code = 0; code < ROWS; code++) {
      tree.insert(tree.endGap(), code, null, null, 0);
    }
    Tree unused = tree.forkKeys();
    tree.makeLead(DistinctCodes.routeTo(tree, 1));
    tree.replaceValue(tree.routeTo(1), null);
    tree.remove(2, ROWS / 2);
    while (tree.size() > 0) {
      tree.takeBack(tree.size() / 2);
    }
  }
}
