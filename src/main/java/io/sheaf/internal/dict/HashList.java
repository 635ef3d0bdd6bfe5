package io.sheaf.internal.dict;

import java.util.Arrays;

/**
 * A list of distinct, well-mixed hashes that finds the index of one in O(1).
 *
 * <p>A short list is scanned. A longer one has an open-addressing table, at most half full. A
 * hash's low bits give its bucket, so a bucket holds only the high bits, and below them the index
 * plus one. That is half the size of fastutil's map from hash to index, and one array to miss the
 * cache in rather than two.
 */
final class HashList {
  /** One cache line of hashes. Scanning them is quicker than building a table. */
  private static final int FEW = 16;

  /** The table then has the largest length that is a power of two. */
  private static final int MAX_CAPACITY = 1 << 29;

  private static final int[] NONE = {};

  private int[] hashes = NONE;
  private int[] buckets = NONE;
  private int size;

  int size() {
    return size;
  }

  /** The capacity to have for this many hashes: doubled when full, halved when under a quarter. */
  int capacityFor(int count) {
    if (count > MAX_CAPACITY) {
      throw new IllegalStateException("cannot add a key: the limit is " + MAX_CAPACITY);
    } else if (count > hashes.length) {
      return Math.max(FEW, 2 * hashes.length);
    }
    return hashes.length > FEW && count < hashes.length / 4 ? hashes.length / 2 : hashes.length;
  }

  /** The hash's index, or -1. */
  int indexOf(int hash) {
    if (buckets.length == 0) {
      int index = size - 1;
      while (index >= 0 && hashes[index] != hash) {
        index--;
      }
      return index;
    }
    int mask = buckets.length - 1;
    for (int at = hash & mask; buckets[at] != 0; at = (at + 1) & mask) {
      int index = (buckets[at] & mask) - 1;
      if (((buckets[at] ^ hash) & ~mask) == 0 && hashes[index] == hash) {
        return index;
      }
    }
    return -1;
  }

  /** Appends a hash that is absent. Needs room. */
  void add(int hash) {
    hashes[size] = hash;
    if (buckets.length > 0) {
      link(size);
    }
    size++;
  }

  /** Removes a hash, and gives its index to the last one. */
  void remove(int index) {
    int last = --size;
    if (buckets.length > 0) {
      unlink(index);
      if (index < last) {
        buckets[bucketOf(last)] -= last - index;
      }
    }
    hashes[index] = hashes[last];
  }

  void clear() {
    hashes = NONE;
    buckets = NONE;
    size = 0;
  }

  void resize(int capacity) {
    int[] table = capacity > FEW ? new int[2 * capacity] : NONE;
    hashes = Arrays.copyOf(hashes, capacity);
    buckets = table;
    for (int index = 0; index < size && capacity > FEW; index++) {
      link(index);
    }
  }

  private void link(int index) {
    int mask = buckets.length - 1;
    int at = hashes[index] & mask;
    while (buckets[at] != 0) {
      at = (at + 1) & mask;
    }
    buckets[at] = (hashes[index] & ~mask) | (index + 1);
  }

  /** Each later bucket whose probe passed the hole moves into it, and leaves the next hole. */
  private void unlink(int index) {
    int mask = buckets.length - 1;
    int hole = bucketOf(index);
    for (int at = (hole + 1) & mask; buckets[at] != 0; at = (at + 1) & mask) {
      int probed = (at - hashes[(buckets[at] & mask) - 1]) & mask;
      if (probed >= ((at - hole) & mask)) {
        buckets[hole] = buckets[at];
        hole = at;
      }
    }
    buckets[hole] = 0;
  }

  private int bucketOf(int index) {
    int mask = buckets.length - 1;
    int at = hashes[index] & mask;
    while ((buckets[at] & mask) != index + 1) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
