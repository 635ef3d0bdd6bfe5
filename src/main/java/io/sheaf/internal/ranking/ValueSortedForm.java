package io.sheaf.internal.ranking;

import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.tree.Fanout;
import java.io.IOException;
import java.util.Map;

/** The stored form of a {@code ValueSortedMap}; docs/formats.md describes it. */
public final class ValueSortedForm {
  private ValueSortedForm() {}

  public static void write(FormWriter out, ValueSortedStore<?, ?> store) throws IOException {
    out.writeOrder(store.order);
    out.writeEntries(store.elements(), out::writeObject);
  }

  public static ValueSortedStore<Object, Object> read(FormReader in)
      throws IOException, ClassNotFoundException {
    ValueSortedStore<Object, Object> store = new ValueSortedStore<>(Fanout.DEFAULT, in.readOrder());
    in.readEach(() -> store.putNew(in.readObject(), in.readObject()));
    in.checkAtEnd(
        () ->
            store.findsEachEntry()
                && FormReader.isInOrder(store.elements(), Map.Entry.comparingByValue(store.order)));
    return store;
  }
}
