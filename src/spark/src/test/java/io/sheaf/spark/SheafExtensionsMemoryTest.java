package io.sheaf.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The pom runs this on a local master with a heap of 1 GB. */
@Tag("small-heap")
class SheafExtensionsMemoryTest {
  @Test
  void leavesToSparkTheRowsThatFitTheHeapOnlyWithoutAnIndex() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(1L << 30);

    Outcome outcome =
        Outcome.withSheaf(
            Outcome.newSession(),
            """
            SELECT /*+ BROADCAST(i) */ *
            FROM range(3) p JOIN range(2000000) i ON p.id BETWEEN i.id AND i.id + 1
            """);

    assertThat(outcome.rows()).containsExactly("[0,0]", "[1,0]", "[1,1]", "[2,1]", "[2,2]");
    assertThat(outcome.rangeJoins()).hasSize(1);
    assertThat(outcome.usedAnIndex()).isFalse();
  }
}
