package io.sheaf.bench;

import java.util.SplittableRandom;

/** A balanced tree written for one question: the sum of the values in a range of keys. */
final class SumTreap implements Sums.Book {
  private static final class Node {
    final long key;
    final int value;
    final int priority;
    long sum;
    Node left;
    Node right;

    Node(long key, int value, int priority) {
      this.key = key;
      this.value = value;
      this.priority = priority;
      sum = value;
    }

    Node renewed() {
      sum = sumOf(left) + value + sumOf(right);
      return this;
    }
  }

  private final SplittableRandom priorities = new SplittableRandom(1);
  private Node root;

  private static long sumOf(Node node) {
    return node == null ? 0 : node.sum;
  }

  @Override
  public void put(long key, Integer value) {
    root = insert(root, new Node(key, value, priorities.nextInt()));
  }

  private static Node insert(Node node, Node added) {
    if (node == null) {
      return added;
    }
    node.sum += added.value;
    if (added.key < node.key) {
      node.left = insert(node.left, added);
      if (added.priority > node.priority) {
        node.left = added.right;
        added.right = node.renewed();
        return added.renewed();
      }
    } else {
      node.right = insert(node.right, added);
      if (added.priority > node.priority) {
        node.right = added.left;
        added.left = node.renewed();
        return added.renewed();
      }
    }
    return node;
  }

  @Override
  public void remove(long key) {
    root = remove(root, key);
  }

  private static Node remove(Node node, long key) {
    if (key == node.key) {
      return join(node.left, node.right);
    } else if (key < node.key) {
      node.left = remove(node.left, key);
    } else {
      node.right = remove(node.right, key);
    }
    return node.renewed();
  }

  private static Node join(Node left, Node right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    } else if (left.priority > right.priority) {
      left.right = join(left.right, right);
      return left.renewed();
    }
    right.left = join(left, right.left);
    return right.renewed();
  }

  @Override
  public long sum(long from, long to) {
    return sumBelow(to) - sumBelow(from);
  }

  /** Reads only the nodes on its path: what lies to the left is a node less its right side. */
  private long sumBelow(long key) {
    long sum = 0;
    for (Node node = root; node != null; ) {
      if (node.key < key) {
        sum += node.sum - sumOf(node.right);
        node = node.right;
      } else {
        node = node.left;
      }
    }
    return sum;
  }
}
