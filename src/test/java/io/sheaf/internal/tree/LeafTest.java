package io.sheaf.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** One leaf, wherever its rows have floated, against a list. */
class LeafTest {
  private static final Layout LAYOUT =
      new Layout(Fanout.DEFAULT, Layout.CODES | Layout.KEYS | Layout.VALUES | Layout.EXTRAS);

  private record Row(long code, Object key, Object value, long extra, boolean lead) {
    static Row of(Leaf leaf, int row) {
      return new Row(
          leaf.code(row), leaf.key(row), leaf.value(row), leaf.extra(row), leaf.isLead(row));
    }
  }

  @Property(seed = "1", tries = 15)
  void behavesAsAList(@ForAll long seed) {
    Random random = new Random(seed);
    int rowsPerLead = 1 << random.nextInt(7);
    List<Leaf> leaves = List.of(new Leaf(LAYOUT, 128), new Leaf(LAYOUT, 128));
    List<List<Row>> models = List.of(new ArrayList<>(), new ArrayList<>());
    for (int step = 0; step < 700; step++) {
      int which = random.nextInt(4) / 3;
      Leaf leaf = leaves.get(which);
      List<Row> model = models.get(which);
      int row = random.nextInt(4) == 0 ? 0 : random.nextInt(leaf.rows + 1);
      int choice = random.nextInt(30);
      if (choice == 0) {
        Leaf other = leaves.get(1 - which);
        int to = row + random.nextInt(Math.min(leaf.rows - row, 128 - other.rows) + 1);
        int at = random.nextInt(other.rows + 1);
        leaf.moveRows(row, to, other, at);
        models.get(1 - which).addAll(at, model.subList(row, to));
        model.subList(row, to).clear();
        assertHolds(other, models.get(1 - which));
      } else if (choice < 9 && row < leaf.rows) {
        leaf.remove(row, row);
        model.remove(row);
      } else if (!leaf.hasNoFreeRow()) {
        boolean lead = random.nextInt(rowsPerLead) == 0;
        leaf.insert(row, step, "key", step, -step, lead ? 1 : 0);
        model.add(row, new Row(step, "key", step, -step, lead));
      }
      assertHolds(leaf, model);
    }
  }

  private static void assertHolds(Leaf leaf, List<Row> model) {
    assertThat(IntStream.range(0, leaf.rows()).mapToObj(row -> Row.of(leaf, row)).toList())
        .isEqualTo(model);
    assertThat(Arrays.stream(leaf.values).filter(Objects::nonNull).count()).isEqualTo(model.size());
    BitSet leads = new BitSet();
    IntStream.range(0, model.size()).forEach(row -> leads.set(row, model.get(row).lead()));
    for (int row = 0, rank = 0; row < model.size(); rank += leads.get(row++) ? 1 : 0) {
      int next = leads.nextSetBit(row + 1);
      Invariants.require(leaf.leadUpTo(row) == leads.previousSetBit(row), "leadUpTo");
      Invariants.require(
          next < 0 ? leaf.leadAfter(row) >= leaf.rows : leaf.leadAfter(row) == next, "leadAfter");
      Invariants.require(leaf.leadsBefore(row) == rank, "leadsBefore");
      Invariants.require(!leads.get(row) || leaf.lead(rank) == row, "lead");
    }
    assertThat(leaf.weight()).isEqualTo(Weight.of(model.size(), leads.cardinality()));
  }

  @Test
  void aWriteNearTheFrontLeavesTheRowsBehindItInTheirCells() {
    Leaf leaf = new Leaf(LAYOUT, 128);
    IntStream.range(0, 100).forEach(row -> leaf.insert(row, row, row, row, row, 1));
    leaf.remove(0, 0);
    leaf.remove(30, 30);
    leaf.removeRows(0, 5);
    leaf.insert(30, 0, 0, 0, 0, 1);
    assertThat(leaf.codes[99]).isEqualTo(99);

    leaf.remove(70, 70);
    leaf.insert(70, 0, 0, 0, 0, 1);
    assertThat(leaf.cell(0)).isEqualTo(6);
  }
}
