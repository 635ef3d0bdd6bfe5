package io.sheaf.internal.series;

/**
 * Factors that bring readings to a size at which their squares, and sums of billions of those,
 * neither overflow nor vanish. They are powers of two, so they round nothing. A set of readings
 * takes the scale of the one that is furthest from zero, which is the least of their scales.
 */
final class Scale {
  /** The scale of the tiniest readings, and of none. */
  static final double GREATEST = 0x1p600;

  private static final double LEAST = 0x1p-600;

  /** Scaled readings stay below this, except the very largest, which may reach 2^424. */
  private static final double LIMIT = 0x1p400;

  private Scale() {}

  static double of(double reading) {
    if (suits(1, reading)) {
      return suits(GREATEST, reading) ? GREATEST : 1;
    }
    return LEAST;
  }

  /** Whether the scale is small enough for the reading. None is for an infinity or NaN. */
  static boolean suits(double scale, double reading) {
    return Math.abs(reading * scale) <= LIMIT;
  }
}
