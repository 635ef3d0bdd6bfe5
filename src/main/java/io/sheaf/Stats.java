package io.sheaf;

/**
 * Statistics of the readings in a {@link TimeSeries}. Missing readings (NaN) are left out.
 *
 * @param count the number of readings
 * @param sum their sum, or 0 if there are none
 * @param min the least, or NaN if there are none
 * @param max the greatest, or NaN if there are none
 */
public record Stats(int count, double sum, double min, double max) {
  /** The sum divided by the count, or NaN if there are no readings. O(1). */
  public double mean() {
    return sum / count;
  }
}
