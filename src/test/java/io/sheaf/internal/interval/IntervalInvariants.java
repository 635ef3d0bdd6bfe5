package io.sheaf.internal.interval;

import static io.sheaf.internal.tree.Invariants.require;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.tree.Branch;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Invariants;
import io.sheaf.internal.tree.Node;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks what this family promises of its stores, beyond the shape of the tree. */
public final class IntervalInvariants {
  private IntervalInvariants() {}

  /** Checks an unknown slot as it is, since working it out would hide it from the next write. */
  private static void checkGreatestEnds(Node node, Axis axis) {
    if (!(node instanceof Branch branch)) {
      return;
    }
    Object[] intervals = storedEnds(branch);
    require(
        Arrays.stream(intervals).skip(branch.rows()).allMatch(Objects::isNull),
        "unused slots hold no objects");
    for (int slot = 0; slot < branch.rows(); slot++) {
      Node child = branch.child(slot);
      checkGreatestEnds(child, axis);
      Interval<?> last = intervalsIn(child).max(axis::compareEnds).orElseThrow();
      require(branch.extra(slot) == axis.endCode(last), "a slot has the code of its greatest end");
      Object known = intervals[slot];
      if (known == null) {
        require(!axis.isCoded(), "only keys without codes leave a slot unknown");
        continue;
      }
      require(axis.compareEnds(Axis.interval(known), last) == 0, "a slot has its greatest end");
      require(intervalsIn(child).anyMatch(each -> each == known), "a slot's interval is there");
      require(
          !(child instanceof Branch below)
              || Arrays.stream(storedEnds(below), 0, below.rows()).allMatch(Objects::nonNull),
          "the slots above an unknown one are unknown");
    }
  }

  private static Object[] storedEnds(Branch branch) {
    return IntStream.range(0, branch.extras().length)
        .mapToObj(branch.summaries()::result)
        .toArray();
  }

  private static Stream<Interval<?>> intervalsIn(Node node) {
    return IntStream.range(0, node.rows())
        .boxed()
        .flatMap(
            row ->
                node instanceof Branch branch
                    ? intervalsIn(branch.child(row))
                    : Stream.of(Axis.interval(node.key(row))));
  }

  public static void check(IntervalStore<?, ?> map) {
    Invariants.check(map.tree());
    Axis axis = map.axis;
    if (map instanceof OverlapStore) {
      checkGreatestEnds(map.tree().root(), axis);
    }
    Cursor row = new Cursor(map.tree());
    Interval<?> previous = null;
    for (int position = 0; position < map.size(); position++) {
      Interval<?> interval = row.moveTo(position).key();
      require(axis.hasKeyIn(interval), "no interval is empty");
      require(
          row.code() == axis.startCode(interval) && row.extra() == axis.endCode(interval),
          "a row has the codes of its ends");
      if (previous != null) {
        require(axis.compareBounds(previous, interval) <= 0, "intervals are in order");
        require(
            map instanceof OverlapStore
                || !axis.cuts.hasKeyBetween(Bounds.start(interval), Bounds.end(previous)),
            "intervals are disjoint");
      }
      previous = interval;
    }
  }
}
