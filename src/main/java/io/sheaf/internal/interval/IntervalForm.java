package io.sheaf.internal.interval;

import io.sheaf.Interval;
import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.tree.Fanout;
import java.io.IOException;
import java.util.Map;

/** The stored form of the interval collections; docs/formats.md describes it. */
public final class IntervalForm {
  private IntervalForm() {}

  public static void write(FormWriter out, IntervalStore<?, ?> store) throws IOException {
    out.data().writeBoolean(store.isReadOnly());
    out.writeOrder(store.axis.cuts.keys());
    out.writeEntries(store.elements(), key -> out.writeInterval((Interval<?>) key));
  }

  public static DisjointStore<Object, Object> readDisjoint(FormReader in)
      throws IOException, ClassNotFoundException {
    boolean readOnly = in.data().readBoolean();
    DisjointStore<Object, Object> store = new DisjointStore<>(Fanout.DEFAULT, in.readOrder());
    in.readEach(() -> store.putDisjoint(in.readInterval(), in.readObject()));
    checkAtEnd(in, store);
    in.checkAtEnd(() -> store.axis.isCoded() || isDisjoint(store));
    return readOnly ? store.snapshot() : store;
  }

  private static boolean isDisjoint(DisjointStore<Object, Object> store) {
    return store.elements().stream().allMatch(each -> store.overlapping(each.getKey()).size() == 1);
  }

  public static OverlapStore<Object, Object> readOverlapping(FormReader in)
      throws IOException, ClassNotFoundException {
    boolean readOnly = in.data().readBoolean();
    OverlapStore<Object, Object> store = new OverlapStore<>(Fanout.NARROW, in.readOrder());
    in.readEach(() -> store.put(in.readInterval(), in.readObject()));
    checkAtEnd(in, store);
    if (!store.axis.isCoded()) {
      // An end in a cycle may have been compared without its fields, and not be out of place.
      in.atEnd(() -> GreatestEnds.forget(store.tree().root()));
    }
    return readOnly ? store.snapshot() : store;
  }

  private static void checkAtEnd(FormReader in, IntervalStore<?, ?> store) throws IOException {
    in.checkAtEnd(
        () ->
            FormReader.isInOrder(
                store.elements(), Map.Entry.comparingByKey(store.axis::compareBounds)));
  }
}
