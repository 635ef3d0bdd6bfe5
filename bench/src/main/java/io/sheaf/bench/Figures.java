package io.sheaf.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The least and the greatest of several measurements of one cost or ratio. */
record Figures(double low, double high) {
  /** A ratio must be this far from 1, in every run, to count as a win or a loss. */
  private static final double MARGIN = 1.1;

  static Figures of(List<Double> measurements) {
    return new Figures(Collections.min(measurements), Collections.max(measurements));
  }

  /** Covers each of these measurements over each of the others. */
  Figures over(Figures others) {
    return new Figures(low / others.high, high / others.low);
  }

  /** The geometric mean, so that a ratio and its inverse agree. */
  double middle() {
    return Math.sqrt(low * high);
  }

  boolean isWin() {
    return low >= MARGIN;
  }

  boolean isLoss() {
    return high <= 1 / MARGIN;
  }

  /** Such as "0.85–1.2", or one number if both ends round to it. */
  @Override
  public String toString() {
    return rounded(low).equals(rounded(high)) ? rounded(low) : rounded(low) + "–" + rounded(high);
  }

  /** Two significant digits. */
  static String rounded(double value) {
    BigDecimal number = new BigDecimal(value, new MathContext(2));
    int decimals = Math.max(0, number.scale() + 2 - number.precision());
    return String.format(Locale.ROOT, "%,." + decimals + "f", number);
  }

  static String whole(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A size such as 16, 30k or 10M. */
  static String brief(int size) {
    return size >= Data.MILLION
        ? size / Data.MILLION + "M"
        : size >= 1000 ? size / 1000 + "k" : "" + size;
  }
}
