package io.sheaf.bench;

import io.sheaf.SortedMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A program's first map. The time goes into opening jars and loading classes. */
final class FirstUse {
  private FirstUse() {}

  /** Prints the nanoseconds of one contender. It runs nothing that would prepare the JVM first. */
  public static void main(String[] arguments) {
    long start = System.nanoTime();
    long sum = use(arguments[0]);
    long nanos = System.nanoTime() - start;
    if (sum == 0) {
      throw new IllegalStateException("nothing was read");
    }
    System.out.println(nanos);
  }

  /** The same work in this JVM, to check that the contenders agree. */
  static Workload workload(String contender, int size) {
    return operations -> size * use(contender);
  }

  private static long use(String contender) {
    return contender.equals("Sheaf") ? sheaf() : treeMap();
  }

  private static long sheaf() {
    SortedMultimap<Long, Integer> map = SortedMultimap.create();
    for (int i = 0; i < 10; i++) {
      map.put(i / 2L, i);
    }
    long sum = map.floorEntry(3L).getValue();
    for (Map.Entry<Long, Integer> entry : map.entries()) {
      sum += entry.getKey() + entry.getValue();
    }
    return sum;
  }

  private static long treeMap() {
    TreeMap<Long, List<Integer>> map = new TreeMap<>();
    for (int i = 0; i < 10; i++) {
      // Not computeIfAbsent: a JVM's first lambda would cost more than all the rest.
      map.putIfAbsent(i / 2L, new ArrayList<>());
      map.get(i / 2L).add(i);
    }
    long sum = map.floorEntry(3L).getValue().get(1);
    for (Map.Entry<Long, List<Integer>> entry : map.entrySet()) {
      for (int value : entry.getValue()) {
        sum += entry.getKey() + value;
      }
    }
    return sum;
  }
}
