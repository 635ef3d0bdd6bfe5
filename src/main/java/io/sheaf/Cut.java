package io.sheaf;

import org.jspecify.annotations.Nullable;

/**
 * A place between keys: just below or just above a key or, without one, below or above them all. An
 * interval is what lies between two cuts, so open, closed and unbounded ends need no cases.
 */
record Cut(@Nullable Object key, boolean above) {
  static final Cut BELOW_ALL = new Cut(null, false);
  static final Cut ABOVE_ALL = new Cut(null, true);
}
