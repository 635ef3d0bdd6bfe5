package io.sheaf;

import io.sheaf.SerialForm.Kind;
import io.sheaf.index.Equivalence;
import io.sheaf.tree.Coding;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a collection's ordering and entries, and nothing of its tree. See {@link SerialReader}.
 */
final class SerialWriter {
  private final ObjectOutputStream out;

  SerialWriter(ObjectOutputStream out) {
    this.out = out;
  }

  void write(@Nullable Object subject) throws IOException {
    if (subject instanceof SortedView<?, ?> map) {
      writeSorted(map);
    } else if (subject instanceof IntervalMap<?, ?> map) {
      writeIntervals(Kind.INTERVAL_MAP, map.rows);
    } else if (subject instanceof IntervalMultimap<?, ?> map) {
      writeIntervals(Kind.INTERVAL_MULTIMAP, map.rows);
    } else if (subject instanceof TimeSeries series) {
      writeSeries(series);
    } else if (subject instanceof MultiDict<?, ?> dict) {
      begin(Kind.MULTI_DICT, dict);
      out.writeBoolean(dict.store.table.equivalence() == Equivalence.IGNORING_CASE);
      writeEach(dict.entries(), entry -> writeEntry(entry, out::writeObject));
    } else if (subject instanceof ValueSortedMap<?, ?> map) {
      out.writeUTF(Kind.VALUE_SORTED_MAP.name());
      writeOrder(map.rows.order);
      writeEach(map.entryList(), entry -> writeEntry(entry, out::writeObject));
    } else if (subject instanceof Interval<?> interval) {
      out.writeUTF(Kind.INTERVAL.name());
      writeInterval(interval);
    } else if (subject instanceof PageToken<?> token) {
      out.writeUTF(Kind.PAGE_TOKEN.name());
      out.writeObject(token.key());
      out.writeInt(token.index());
    } else {
      throw new NotSerializableException(String.valueOf(subject));
    }
  }

  private void begin(Kind kind, RowCollection<?> collection) throws IOException {
    out.writeUTF(kind.name());
    out.writeBoolean(collection.isReadOnly());
  }

  private void writeSorted(SortedView<?, ?> map) throws IOException {
    boolean longs = map instanceof LongSortedView;
    begin(longs ? Kind.LONG_SORTED_MULTIMAP : Kind.SORTED_MULTIMAP, map);
    out.writeBoolean(map.isDescending());
    out.writeUTF(map.store.mode.name());
    if (!longs) {
      writeOrder(map.store.order());
      // The hash function only feeds a cache, so the entries are stored without it if need be.
      out.writeObject(map.store.hash instanceof Serializable ? map.store.hash : null);
    }
    Writer<Object> keys = longs ? key -> out.writeLong((Long) key) : out::writeObject;
    SortedView<?, ?> ascending = map.isDescending() ? map.reversed() : map;
    writeEach(ascending.entries(), entry -> writeEntry(entry, keys));
  }

  private void writeIntervals(Kind kind, IntervalRows<?, ?> rows) throws IOException {
    begin(kind, rows);
    writeOrder(rows.axis.order);
    writeEach(rows.elements(), entry -> writeEntry(entry, key -> writeInterval((Interval<?>) key)));
  }

  private void writeSeries(TimeSeries series) throws IOException {
    begin(Kind.TIME_SERIES, series.rows);
    out.writeUTF(series.precision().name());
    long[] times = series.times();
    double[] values = series.values();
    out.writeInt(times.length);
    for (int i = 0; i < times.length; i++) {
      out.writeLong(times[i]);
      out.writeDouble(values[i]);
    }
    out.writeInt(times.length);
  }

  private void writeOrder(Comparator<Object> order) throws IOException {
    out.writeObject(order == Coding.NATURAL ? null : order);
  }

  private void writeInterval(Interval<?> interval) throws IOException {
    out.writeBoolean(interval.includesLower());
    out.writeBoolean(interval.includesUpper());
    out.writeObject(interval.start().key());
    out.writeObject(interval.end().key());
  }

  private void writeEntry(Map.Entry<?, ?> entry, Writer<Object> keys) throws IOException {
    keys.write(entry.getKey());
    out.writeObject(entry.getValue());
  }

  /** The count stands at both ends, so that a damaged one cannot drop entries unnoticed. */
  private <E> void writeEach(List<E> entries, Writer<E> writer) throws IOException {
    out.writeInt(entries.size());
    for (E entry : entries) {
      writer.write(entry);
    }
    out.writeInt(entries.size());
  }

  private interface Writer<T> {
    void write(T item) throws IOException;
  }
}
