package io.sheaf.tree;

import static com.google.common.testing.SerializableTester.reserialize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.EqualsTester;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LongPageTest {
  private static final Map.Entry<Long, String> A = Entries.ofLong(1, "a");
  private static final Map.Entry<Long, String> B = Entries.ofLong(2, "b");

  private final List<Map.Entry<Long, String>> page = new LongPage<>();

  @Test
  void anEntryEqualsAnyOtherWithItsKeyAndValue() {
    new EqualsTester()
        .addEqualityGroup(A, Map.entry(1L, "a"), reserialize(A))
        .addEqualityGroup(Entries.ofLong(1, null), Entries.of(1L, null))
        .addEqualityGroup(Entries.ofLong(2, "a"))
        .testEquals();
  }

  @Test
  void aPageCanBeEditedAndStored() {
    page.addAll(List.of(A, A, B, B));
    assertThat(page.set(0, B)).isEqualTo(A);
    assertThat(page.remove(3)).isEqualTo(B);
    page.subList(2, 3).clear();

    assertThat(reserialize(page)).containsExactly(B, A);
  }

  @Test
  void itsIteratorsFailFast() {
    for (Consumer<List<Map.Entry<Long, String>>> write :
        List.<Consumer<List<Map.Entry<Long, String>>>>of(
            list -> list.add(A), list -> list.remove(0), List::clear)) {
      Iterator<Map.Entry<Long, String>> iterator = page.iterator();
      write.accept(page);
      assertThatThrownBy(iterator::next).isInstanceOf(ConcurrentModificationException.class);
    }
  }
}
