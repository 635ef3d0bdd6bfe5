package io.sheaf.internal.serial;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.tree.Coding;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the parts that the stored forms share. See {@link FormReader}. */
public final class FormWriter {
  /** Writes one item. */
  public interface Writer<T> {
    void write(T item) throws IOException;
  }

  private final ObjectOutputStream out;

  public FormWriter(ObjectOutputStream out) {
    this.out = out;
  }

  /** For primitives and text. */
  public java.io.DataOutput data() {
    return out;
  }

  public void writeObject(@Nullable Object object) throws IOException {
    out.writeObject(object);
  }

  public void writeOrder(Comparator<Object> order) throws IOException {
    out.writeObject(order == Coding.NATURAL ? null : order);
  }

  public void writeInterval(Interval<?> interval) throws IOException {
    out.writeBoolean(interval.includesLower());
    out.writeBoolean(interval.includesUpper());
    out.writeObject(Bounds.start(interval).key());
    out.writeObject(Bounds.end(interval).key());
  }

  /** Writes each key as told, and each value as an object. */
  public void writeEntries(List<? extends Map.Entry<?, ?>> entries, Writer<Object> keys)
      throws IOException {
    writeEach(
        entries.size(),
        entries.iterator(),
        entry -> {
          keys.write(entry.getKey());
          out.writeObject(entry.getValue());
        });
  }

  /** The count stands at both ends, so that a damaged one cannot drop entries unnoticed. */
  public <E> void writeEach(int count, Iterator<E> entries, Writer<E> writer) throws IOException {
    out.writeInt(count);
    while (entries.hasNext()) {
      writer.write(entries.next());
    }
    out.writeInt(count);
  }
}
