package io.sheaf.bench;

import io.sheaf.bench.Comparison.Kind;
import java.util.List;

/** Which comparisons run, and for how long. */
enum Mode {
  SMOKE(new Effort(0, 1, 1, 1)),
  QUICK(new Effort(1, 800, 5, 150)),
  SIZES(new Effort(1, 700, 5, 120)),
  FULL(new Effort(3, 1400, 5, 200));

  private static final int SMOKE_SIZE = 3000;

  /** With no forks, a benchmark runs in the JVM that reports. */
  record Effort(int forks, int warmupMillis, int iterations, int iterationMillis) {}

  // Effort is a record of ints.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Effort usual;

  Mode(Effort usual) {
    this.usual = usual;
  }

  List<Comparison> comparisons() {
    var all = Catalog.ALL.stream();
    return switch (this) {
      case SMOKE ->
          all.filter(c -> c.kind() != Kind.SWEEP || c.size() <= 100_000)
              .map(c -> c.shrunkTo(SMOKE_SIZE))
              .toList();
      case QUICK -> all.filter(c -> c.kind() != Kind.SWEEP).toList();
      case SIZES -> all.filter(c -> c.kind() == Kind.SWEEP).toList();
      case FULL -> all.toList();
    };
  }

  Effort effortFor(Comparison comparison) {
    if (this == SMOKE) {
      return usual;
    }
    if (comparison.kind() == Kind.HARD) {
      // Both sides run the same code and the limits are wide, so they need no JVM of their own.
      return this == FULL ? new Effort(1, 700, 5, 100) : new Effort(0, 400, 3, 80);
    }
    if ((this == FULL && comparison.size() <= Data.MILLION) || comparison.batch() < Data.MILLION) {
      return usual;
    }
    // A batch of millions takes a peer seconds, and an iteration cannot end within one.
    return comparison.size() > Data.MILLION
        ? new Effort(usual.forks(), 0, 1, 1000)
        : new Effort(usual.forks(), usual.warmupMillis(), 3, usual.iterationMillis());
  }
}
