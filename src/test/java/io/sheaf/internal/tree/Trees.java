package io.sheaf.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Set-up that the tests of trees share. */
public final class Trees {
  private Trees() {}

  static <V> void put(SortedTree<Object, V> sorted, Object key, V value) {
    if (sorted.tree().size() == 0) {
      sorted.prepareFor(key);
    }
    long code = sorted.coding().encode(key);
    sorted.insert(sorted.findForNewRow(code, key), code, key, value);
  }

  static void putAll(SortedTree<Object, ?> sorted, Object key, Object... values) {
    if (sorted.tree().size() == 0) {
      sorted.prepareFor(key);
    }
    long code = sorted.coding().encode(key);
    sorted.insertAll(sorted.findForNewRow(code, key), code, key, values);
  }

  static List<Leaf> leaves(Tree tree) {
    List<Leaf> leaves = new ArrayList<>();
    for (int at = 0; at < tree.size(); at += leaves.get(leaves.size() - 1).size()) {
      leaves.add(tree.at(at).leaf());
    }
    return leaves;
  }

  /** Forty rows whose code, key and extra are their position. */
  public static Tree ofNumbers(Summaries.Factory summary) {
    int columns = Layout.CODES | Layout.KEYS | Layout.EXTRAS;
    Tree tree = new Tree(new Layout(new Fanout(9, 9), columns, summary));
    for (int i = 0; i < 40; i++) {
      tree.insert(tree.endGap(), i, i, null, Double.doubleToLongBits(i));
    }
    return tree;
  }

  public static void sometimesRemove(Tree tree, List<?> model, Random random) {
    if (random.nextInt(8) == 0) {
      int from = random.nextInt(model.size());
      int to = Math.min(from + random.nextInt(9), model.size());
      tree.remove(from, to);
      model.subList(from, to).clear();
    }
  }

  static void setValue(Tree tree, int position, Object value) {
    tree.replaceValue(tree.routeTo(position), value);
  }
}
