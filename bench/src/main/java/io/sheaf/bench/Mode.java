package io.sheaf.bench;

import io.sheaf.bench.Comparison.Kind;
import java.util.List;

/** Which comparisons run, and for how long. */
enum Mode {
  SMOKE(1),
  QUICK(1),
  /** The comparisons of {@link #QUICK}, for the page. */
  PUBLISH(2),
  FULL(3);

  private static final int SMOKE_SIZE = 3000;

  /**
   * How long a contender runs in one JVM.
   *
   * @param quietMillis the warm-up lasts until the compiler has been idle for this long
   */
  record Effort(int quietMillis, int iterations, int iterationMillis) {}

  /** In each round, each contender gets one JVM. */
  final int rounds;

  Mode(int rounds) {
    this.rounds = rounds;
  }

  List<Comparison> comparisons() {
    var all = Catalog.ALL.stream();
    return switch (this) {
      case SMOKE ->
          all.filter(c -> c.size() <= Data.MILLION).map(c -> c.shrunkTo(SMOKE_SIZE)).toList();
      case QUICK, PUBLISH ->
          all.map(Comparison::withoutSecondaryPeers)
              .filter(c -> !c.contenders().isEmpty())
              .toList();
      case FULL -> all.toList();
    };
  }

  Effort effortFor(Comparison comparison) {
    if (this == SMOKE) {
      return new Effort(0, 1, 1);
    }
    if (comparison.kind() == Kind.FIRST_SECOND) {
      return new Effort(0, 1, 1000);
    }
    Effort usual = this == FULL ? new Effort(500, 5, 200) : new Effort(250, 5, 80);
    if (comparison.batch() < Harness.LONG_BATCH) {
      return usual;
    }
    // Such a batch takes a peer up to many seconds, and an iteration cannot end within one.
    int iterations = comparison.size() > Data.MILLION ? 1 : 3;
    int millis = comparison.kind() == Kind.STALL ? 1 : usual.iterationMillis();
    return new Effort(usual.quietMillis(), iterations, millis);
  }
}
