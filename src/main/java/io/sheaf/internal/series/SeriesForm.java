package io.sheaf.internal.series;

import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.tree.Fanout;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** The stored form of a time series; docs/formats.md describes it. */
public final class SeriesForm {
  private SeriesForm() {}

  public static void write(FormWriter out, SeriesStore store) throws IOException {
    out.data().writeBoolean(store.isReadOnly());
    out.data().writeUTF(store.ticks.unit.name());
    long[] times = store.times();
    double[] values = store.values();
    out.writeEach(
        times.length,
        IntStream.range(0, times.length).iterator(),
        i -> {
          out.data().writeLong(times[i]);
          out.data().writeDouble(values[i]);
        });
  }

  public static SeriesStore read(FormReader in) throws IOException, ClassNotFoundException {
    boolean readOnly = in.data().readBoolean();
    SeriesStore store =
        new SeriesStore(Fanout.DEFAULT, Ticks.of(TimeUnit.valueOf(in.data().readUTF())));
    in.readEach(() -> store.add(in.data().readLong(), in.data().readDouble()));
    return readOnly ? store.snapshot() : store;
  }
}
