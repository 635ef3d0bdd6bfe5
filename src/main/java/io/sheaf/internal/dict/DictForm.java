package io.sheaf.internal.dict;

import io.sheaf.internal.hash.Equivalence;
import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.tree.Fanout;
import java.io.IOException;

/** The stored form of a {@code MultiDict}; docs/formats.md describes it. */
public final class DictForm {
  private DictForm() {}

  public static void write(FormWriter out, DictRows<?, ?> dict) throws IOException {
    out.data().writeBoolean(dict.isReadOnly());
    out.data().writeBoolean(dict.store.table.equivalence == Equivalence.IGNORING_CASE);
    out.writeEntries(dict.entries(), out::writeObject);
  }

  public static DictRows<Object, Object> read(FormReader in)
      throws IOException, ClassNotFoundException {
    boolean readOnly = in.data().readBoolean();
    Equivalence keys = in.data().readBoolean() ? Equivalence.IGNORING_CASE : Equivalence.EQUALS;
    DictRows<Object, Object> dict = new DictRows<>(Fanout.DEFAULT, keys);
    in.readEach(() -> dict.put(in.readObject(), in.readObject()));
    in.checkAtEnd(dict.store::findsEachEntry);
    return readOnly ? dict.unmodifiableView() : dict;
  }
}
