package io.sheaf.spark.internal;

/** Whether the intervals of a join hold their ends. */
public enum End {
  OPEN,
  CLOSED;

  /** False only for an open end before which no code lies. */
  public boolean holdsAnyCode(long end) {
    return this == CLOSED || end > Long.MIN_VALUE;
  }

  /** The greatest code that an interval with this end holds, if it {@link #holdsAnyCode}. */
  public long lastCode(long end) {
    return this == CLOSED ? end : end - 1;
  }
}
