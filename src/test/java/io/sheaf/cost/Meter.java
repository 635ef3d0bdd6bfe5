package io.sheaf.cost;

import java.lang.reflect.Array;

/**
 * Counts steps of work, on one thread. Public, because {@link Metering} makes the library call it.
 */
public final class Meter {
  private static long steps;
  private static long calls;

  private Meter() {}

  /** A case's own keys and comparators may call this too. */
  public static void step() {
    steps++;
  }

  public static void steps(int count) {
    steps += count;
  }

  public static void range(int from, int to) {
    steps += to - from;
  }

  public static void wholeArray(Object array) {
    steps += Array.getLength(array);
  }

  public static void call() {
    calls++;
  }

  /** Calls of the library's methods. Work that is passed down a chain of views takes no steps. */
  static long callsOf(Runnable work) {
    long before = calls;
    work.run();
    return calls - before;
  }

  static long stepsOf(Runnable work) {
    long before = steps;
    work.run();
    return steps - before;
  }
}
