package io.sheaf.internal.serial;

import io.sheaf.Changes;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.Sample;
import io.sheaf.Stats;
import io.sheaf.Window;
import io.sheaf.internal.entry.Entries;
import java.io.DataInput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The serialized forms of the public records. Instants, lists and entries are taken apart, so that
 * a stream's filter need admit neither {@code java.time} nor {@code java.util}.
 */
public final class RecordForms {
  private RecordForms() {}

  public static void write(FormWriter out, PageToken<?> token) throws IOException {
    out.writeObject(token.key());
    out.data().writeInt(token.index());
  }

  public static PageToken<Object> readToken(FormReader in)
      throws IOException, ClassNotFoundException {
    return new PageToken<>(in.readObject(), in.data().readInt());
  }

  public static void write(FormWriter out, Page<?, ?> page) throws IOException {
    out.data().writeBoolean(page.next().isPresent());
    if (page.next().isPresent()) {
      write(out, page.next().get());
    }
    out.writeEntries(page.entries(), out::writeObject);
  }

  public static Page<Object, Object> readPage(FormReader in)
      throws IOException, ClassNotFoundException {
    Optional<PageToken<Object>> next =
        in.data().readBoolean() ? Optional.of(readToken(in)) : Optional.empty();
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    in.readEach(() -> entries.add(Entries.of(in.readObject(), in.readObject())));
    return new Page<>(entries, next);
  }

  public static void write(FormWriter out, Sample sample) throws IOException {
    write(out, sample.time());
    out.data().writeDouble(sample.value());
  }

  public static Sample readSample(FormReader in) throws IOException {
    return new Sample(readInstant(in), in.data().readDouble());
  }

  public static void write(FormWriter out, Stats stats) throws IOException {
    out.data().writeInt(stats.count());
    out.data().writeDouble(stats.sum());
    out.data().writeDouble(stats.min());
    out.data().writeDouble(stats.max());
  }

  public static Stats readStats(FormReader in) throws IOException {
    DataInput data = in.data();
    return new Stats(data.readInt(), data.readDouble(), data.readDouble(), data.readDouble());
  }

  public static void write(FormWriter out, Window window) throws IOException {
    write(out, window.start());
    write(out, window.stats());
  }

  public static Window readWindow(FormReader in) throws IOException {
    return new Window(readInstant(in), readStats(in));
  }

  public static void write(FormWriter out, Changes<?> changes) throws IOException {
    out.writeObject(changes.before());
    out.writeObject(changes.after());
  }

  public static Changes<Object> readChanges(FormReader in)
      throws IOException, ClassNotFoundException {
    return new Changes<>(in.readObject(), in.readObject());
  }

  private static void write(FormWriter out, Instant time) throws IOException {
    out.data().writeLong(time.getEpochSecond());
    out.data().writeInt(time.getNano());
  }

  private static Instant readInstant(FormReader in) throws IOException {
    return Instant.ofEpochSecond(in.data().readLong(), in.data().readInt());
  }
}
