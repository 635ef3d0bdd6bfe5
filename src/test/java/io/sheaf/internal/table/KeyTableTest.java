package io.sheaf.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.tree.Transaction;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KeyTableTest {
  private static final class Slot extends KeyTable.Item {
    Slot(Object key) {
      super(key);
    }
  }

  private static Slot getOrAdd(KeyTable<Slot> table, Slot slot) {
    if (table.get(slot.key) == null) {
      table.add(table.hash(slot.key), slot, Transaction.NONE);
    }
    return table.getKnown(slot.key);
  }

  /** Strings, keys of two comparable classes, and equal lists of two classes. */
  private static Object withHashZero(int number, boolean variant) {
    List<Integer> list = List.of(number, -31 * (31 + number));
    return switch (number % 4) {
      case 0 -> "\0".repeat(number);
      case 1 -> new Touchy(number);
      case 2 -> LocalTime.ofNanoOfDay((long) number << 32 | number);
      default -> variant ? list : new ArrayList<>(list);
    };
  }

  /** Each spells a key in two ways, and most share hash codes. */
  enum Keys {
    STRINGS,
    IGNORING_CASE,
    LISTS,
    ONE_HASH;

    Object of(int number, boolean variant) {
      String text =
          number / 8 + Integer.toBinaryString(8 + number % 8).replace("0", "Aa").replace("1", "BB");
      return switch (this) {
        case STRINGS -> number == 0 ? null : text;
        case IGNORING_CASE -> number == 0 ? null : (variant ? "key" : "KEY") + number;
        case LISTS -> List.of(text);
        case ONE_HASH -> withHashZero(number, variant);
      };
    }

    Equivalence equivalence() {
      return switch (this) {
        case STRINGS, LISTS, ONE_HASH -> Equivalence.EQUALS;
        case IGNORING_CASE -> Equivalence.IGNORING_CASE;
      };
    }
  }

  @Property(seed = "1", tries = 30)
  void behavesAsAMap(@ForAll long seed, @ForAll Keys keys) {
    Random random = new Random(seed);
    KeyTable<Slot> table = new KeyTable<>(keys.equivalence());
    Map<Integer, Slot> model = new HashMap<>();
    for (int step = 0; step < 1500; step++) {
      int number = random.nextInt(80);
      Object key = keys.of(number, random.nextBoolean());
      assertThat(table.get(key)).isSameAs(model.get(number));
      if (step == 1100) {
        table.clear();
        model.clear();
      } else if (step % 500 < 200) {
        Slot slot = new Slot(key);
        model.putIfAbsent(number, slot);
        assertThat(getOrAdd(table, slot)).isSameAs(model.get(number));
      } else if (model.containsKey(number)) {
        table.remove(model.remove(number), Transaction.NONE);
      }
    }
  }

  /** It collides with all others, and cannot be compared if it is negative. */
  private record Touchy(int number) implements Comparable<Touchy> {
    @Override
    public int hashCode() {
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Touchy that && number == that.number;
    }

    @Override
    public int compareTo(Touchy other) {
      if (number < 0 || other.number < 0) {
        throw new ArithmeticException();
      }
      return Integer.compare(number, other.number);
    }
  }

  @Test
  void aKeyThatThrowsWhileItsCrowdBecomesATreeLosesNoOther() {
    KeyTable<Slot> table = new KeyTable<>(Equivalence.EQUALS);
    List<Slot> slots = new ArrayList<>();
    assertThatThrownBy(
            () -> {
              while (slots.size() < 99) {
                slots.add(getOrAdd(table, new Slot(new Touchy(slots.size()))));
                table.remove(getOrAdd(table, new Slot(new Touchy(-1))), Transaction.NONE);
              }
            })
        .isInstanceOf(ArithmeticException.class);

    assertThat(slots).allMatch(slot -> table.get(slot.key) == slot);
  }
}
