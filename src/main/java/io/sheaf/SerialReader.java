package io.sheaf;

import io.sheaf.SerialForm.Kind;
import io.sheaf.index.Equivalence;
import io.sheaf.tree.Coding;
import io.sheaf.tree.Fanout;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OptionalDataException;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link SerialWriter} wrote, and trusts none of it. Each entry goes through the
 * collection's own {@code put}, so no stream can make a broken tree, and memory grows only with the
 * entries that are really there.
 */
final class SerialReader {
  private final ObjectInputStream in;

  SerialReader(ObjectInputStream in) {
    this.in = in;
  }

  Object read() throws IOException, ClassNotFoundException {
    try {
      return switch (Kind.valueOf(in.readUTF())) {
        case SORTED_MULTIMAP -> readSorted(false);
        case LONG_SORTED_MULTIMAP -> readSorted(true);
        case INTERVAL_MAP -> readIntervalMap();
        case INTERVAL_MULTIMAP -> readIntervalMultimap();
        case TIME_SERIES -> readSeries();
        case MULTI_DICT -> readDict();
        case VALUE_SORTED_MAP -> readValueSorted();
        case INTERVAL -> readInterval();
        case PAGE_TOKEN -> new PageToken<>(readObject(), in.readInt());
      };
    } catch (EOFException | OptionalDataException cause) {
      throw invalid("it ends too early", cause);
    } catch (RuntimeException cause) {
      throw invalid(cause.toString(), cause);
    }
  }

  private Object readSorted(boolean longs) throws IOException, ClassNotFoundException {
    boolean readOnly = in.readBoolean();
    boolean descending = in.readBoolean();
    HashIndex mode = HashIndex.valueOf(in.readUTF());
    SortedMultimap<?, Object> map;
    if (longs) {
      LongSortedMultimap<Object> byLong = LongSortedMultimap.create(mode);
      readEach(() -> byLong.putLong(in.readLong(), readObject()));
      map = byLong;
    } else {
      SortedMultimap<Object, Object> byObject =
          new SortedView<>(SortedStore.of(Fanout.DEFAULT, readOrder(), readHash(), mode));
      readEach(() -> byObject.put(readObject(), readObject()));
      map = byObject;
    }
    return frozenIf(readOnly, descending ? map.descending() : map);
  }

  private Object readIntervalMap() throws IOException, ClassNotFoundException {
    boolean readOnly = in.readBoolean();
    IntervalMap<Object, Object> map = IntervalMap.create(readOrder());
    readEach(() -> map.putDisjoint(readInterval(), readObject()));
    return frozenIf(readOnly, map);
  }

  private Object readIntervalMultimap() throws IOException, ClassNotFoundException {
    boolean readOnly = in.readBoolean();
    IntervalMultimap<Object, Object> map = IntervalMultimap.create(readOrder());
    readEach(() -> map.put(readInterval(), readObject()));
    return frozenIf(readOnly, map);
  }

  private Object readSeries() throws IOException, ClassNotFoundException {
    boolean readOnly = in.readBoolean();
    TimeSeries series = TimeSeries.create(TimeUnit.valueOf(in.readUTF()));
    readEach(() -> series.add(in.readLong(), in.readDouble()));
    return frozenIf(readOnly, series);
  }

  private Object readDict() throws IOException, ClassNotFoundException {
    boolean readOnly = in.readBoolean();
    Equivalence keys = in.readBoolean() ? Equivalence.IGNORING_CASE : Equivalence.EQUALS;
    MultiDict<Object, Object> dict = new MultiDict<>(Fanout.DEFAULT, keys);
    readEach(() -> dict.put(readObject(), readObject()));
    return readOnly ? dict.unmodifiableView() : dict;
  }

  private Object readValueSorted() throws IOException, ClassNotFoundException {
    ValueSortedMap<Object, Object> map = ValueSortedMap.create(readOrder());
    readEach(() -> map.putNew(readObject(), readObject()));
    return map;
  }

  private Interval<Object> readInterval() throws IOException, ClassNotFoundException {
    boolean includesLower = in.readBoolean();
    boolean includesUpper = in.readBoolean();
    return new Interval<>(readObject(), includesLower, readObject(), includesUpper);
  }

  private Comparator<Object> readOrder() throws IOException, ClassNotFoundException {
    Object order = in.readObject();
    return order == null ? Coding.NATURAL : Coding.untyped((Comparator<?>) order);
  }

  @SuppressWarnings("unchecked") // It was written beside the keys that it hashes.
  private @Nullable ToIntFunction<Object> readHash() throws IOException, ClassNotFoundException {
    return (ToIntFunction<Object>) in.readObject();
  }

  /** A key or a value. It may be null; the collection decides whether to take that. */
  private Object readObject() throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (object instanceof SerialForm) {
      throw new IllegalArgumentException("a collection that contains itself cannot be restored");
    }
    return object;
  }

  private void readEach(EntryReader reader) throws IOException, ClassNotFoundException {
    int count = in.readInt();
    int done = 0;
    try {
      for (; done < count; done++) {
        reader.readOne();
      }
      if (count < 0 || in.readInt() != count) {
        throw invalid("its count of " + count + " entries does not match its data", null);
      }
    } catch (EOFException | OptionalDataException cause) {
      throw invalid("it claims " + count + " entries, but breaks off after " + done, cause);
    }
  }

  private static Object frozenIf(boolean readOnly, Snapshottable<?> collection) {
    return readOnly ? collection.snapshot() : collection;
  }

  static InvalidObjectException invalid(String reason, @Nullable Exception cause) {
    InvalidObjectException invalid = new InvalidObjectException("bad stored Sheaf data: " + reason);
    invalid.initCause(cause);
    return invalid;
  }

  private interface EntryReader {
    void readOne() throws IOException, ClassNotFoundException;
  }
}
