package io.sheaf.views;

import java.util.function.Supplier;

/**
 * What a call returned or threw. It is kept as text, which tells apart equal keys that are spelled
 * differently, and which no later write can change.
 */
record Outcome(String text, RuntimeException thrown) {
  static Outcome of(Supplier<?> call) {
    try {
      return new Outcome(String.valueOf(call.get()), null);
    } catch (IndexOutOfBoundsException e) {
      return new Outcome("IndexOutOfBoundsException", e);
    } catch (RuntimeException e) {
      return new Outcome(e.getClass().getSimpleName(), e);
    }
  }

  boolean threw(Class<? extends RuntimeException> type) {
    return type.isInstance(thrown);
  }

  void mustBe(Object expected, String call) {
    if (!text.equals(String.valueOf(expected))) {
      throw new AssertionError(call + "\n  gave " + text + "\n   not " + expected, thrown);
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
