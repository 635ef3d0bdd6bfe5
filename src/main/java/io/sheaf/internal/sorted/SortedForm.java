package io.sheaf.internal.sorted;

import io.sheaf.HashIndex;
import io.sheaf.SortedMultimap;
import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.tree.Cursor;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Fanout;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The stored form of the sorted multimaps; docs/formats.md describes it. */
public final class SortedForm {
  private SortedForm() {}

  public static void write(FormWriter out, TreeMultimap<?, ?> map) throws IOException {
    boolean longs = map instanceof LongTreeMultimap;
    boolean descending = map.direction() == Direction.DESCENDING;
    out.data().writeBoolean(map.isReadOnly());
    out.data().writeBoolean(descending);
    // The hash function only feeds a cache, so the entries are stored without it if need be.
    // ALWAYS would then refuse them.
    Object hash = map.store.hash instanceof Serializable ? map.store.hash : null;
    boolean losesHash = hash == null && map.store.hash != null;
    out.data().writeUTF((losesHash ? map.store.modeOfCopies() : map.store.mode).name());
    if (!longs) {
      out.writeOrder(map.store.sorted.order());
      out.writeObject(hash);
    }
    out.writeEntries(
        (descending ? map.reversed() : map).entries(),
        longs ? key -> out.data().writeLong((Long) key) : out::writeObject);
  }

  /** Reads a multimap of object keys. {@code whole} makes the multimap of a store. */
  @SuppressWarnings("unchecked") // The hash function was written beside the keys that it hashes.
  public static Object read(
      FormReader in, Function<SortedStore<Object, Object>, TreeMultimap<Object, Object>> whole)
      throws IOException, ClassNotFoundException {
    Header header = Header.read(in);
    Comparator<Object> order = in.readOrder();
    ToIntFunction<Object> hash = (ToIntFunction<Object>) in.readObject();
    TreeMultimap<Object, Object> map =
        whole.apply(SortedStore.of(Fanout.DEFAULT, order, hash, header.mode()));
    in.readEach(() -> map.put(in.readObject(), in.readObject()));
    in.checkAtEnd(() -> map.store.sorted.coding().replacesKeys() || leadsEachKey(map));
    if (hash != null) {
      // A key in a cycle may stand in its right place, though it was hashed without its fields.
      in.atEnd(map.store::renewHashIndex);
    }
    return header.applyTo(map);
  }

  public static Object readLongs(
      FormReader in, Function<SortedStore<Long, Object>, LongTreeMultimap<Object>> whole)
      throws IOException, ClassNotFoundException {
    Header header = Header.read(in);
    LongTreeMultimap<Object> map = whole.apply(SortedStore.ofLongs(Fanout.DEFAULT, header.mode()));
    in.readEach(() -> map.putLong(in.data().readLong(), in.readObject()));
    return header.applyTo(map);
  }

  private record Header(boolean readOnly, boolean descending, HashIndex mode) {
    static Header read(FormReader in) throws IOException {
      return new Header(
          in.data().readBoolean(), in.data().readBoolean(), HashIndex.valueOf(in.data().readUTF()));
    }

    Object applyTo(SortedMultimap<?, ?> map) {
      SortedMultimap<?, ?> directed = descending ? map.descending() : map;
      return readOnly ? directed.snapshot() : directed;
    }
  }

  private static boolean leadsEachKey(TreeMultimap<?, ?> map) {
    Cursor row = new Cursor(map.tree());
    for (int position = 1; position < map.size(); position++) {
      Object previous = row.moveTo(position - 1).key();
      int sign = map.store.sorted.order().compare(row.moveTo(position).key(), previous);
      if (Integer.signum(sign) != (row.isLead() ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }
}
