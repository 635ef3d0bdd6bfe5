package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.sheaf.internal.dict.DictForm;
import io.sheaf.internal.interval.IntervalForm;
import io.sheaf.internal.json.JsonEntries;
import io.sheaf.internal.ranking.ValueSortedForm;
import io.sheaf.internal.serial.FormReader;
import io.sheaf.internal.serial.FormWriter;
import io.sheaf.internal.serial.RecordForms;
import io.sheaf.internal.series.SeriesForm;
import io.sheaf.internal.sorted.KeyRange;
import io.sheaf.internal.sorted.LongTreeMultimap;
import io.sheaf.internal.sorted.SortedForm;
import io.sheaf.internal.sorted.SortedStore;
import io.sheaf.internal.sorted.TreeMultimap;
import io.sheaf.internal.tree.Direction;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The one class of this library that appears in a serialized stream: a version number, a kind, and
 * then the stored form that the kind's family writes. docs/formats.md describes it.
 *
 * <p>Stored data depends on this class's name and on its {@code serialVersionUID}. To change a
 * kind's form, raise {@link #VERSION} and keep reading the older ones.
 */
final class SerialForm implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int VERSION = 1;

  /** What follows the version. Stored data depends on these names. */
  private enum Kind {
    SORTED_MULTIMAP,
    LONG_SORTED_MULTIMAP,
    INTERVAL_MAP,
    INTERVAL_MULTIMAP,
    TIME_SERIES,
    MULTI_DICT,
    VALUE_SORTED_MAP,
    INTERVAL,
    PAGE_TOKEN,
    PAGE,
    SAMPLE,
    STATS,
    WINDOW,
    CHANGES
  }

  private transient @Nullable Object subject;

  SerialForm(Object subject) {
    this.subject = subject;
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("a Sheaf type must be stored as io.sheaf.SerialForm");
  }

  @Serial
  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    stream.writeInt(VERSION);
    FormWriter out = new FormWriter(stream);
    if (subject instanceof LongTreeMultimap<?> map) {
      SortedForm.write(begin(out, Kind.LONG_SORTED_MULTIMAP), map);
    } else if (subject instanceof TreeMultimap<?, ?> map) {
      SortedForm.write(begin(out, Kind.SORTED_MULTIMAP), map);
    } else if (subject instanceof IntervalMap<?, ?> map) {
      IntervalForm.write(begin(out, Kind.INTERVAL_MAP), map.store);
    } else if (subject instanceof IntervalMultimap<?, ?> map) {
      IntervalForm.write(begin(out, Kind.INTERVAL_MULTIMAP), map.store);
    } else if (subject instanceof TimeSeries series) {
      SeriesForm.write(begin(out, Kind.TIME_SERIES), series.store);
    } else if (subject instanceof MultiDict<?, ?> dict) {
      DictForm.write(begin(out, Kind.MULTI_DICT), dict.rows);
    } else if (subject instanceof ValueSortedMap<?, ?> map) {
      ValueSortedForm.write(begin(out, Kind.VALUE_SORTED_MAP), map.store);
    } else if (subject instanceof Interval<?> interval) {
      begin(out, Kind.INTERVAL).writeInterval(interval);
    } else if (subject instanceof PageToken<?> token) {
      RecordForms.write(begin(out, Kind.PAGE_TOKEN), token);
    } else if (subject instanceof Page<?, ?> page) {
      RecordForms.write(begin(out, Kind.PAGE), page);
    } else if (subject instanceof Sample sample) {
      RecordForms.write(begin(out, Kind.SAMPLE), sample);
    } else if (subject instanceof Stats stats) {
      RecordForms.write(begin(out, Kind.STATS), stats);
    } else if (subject instanceof Window window) {
      RecordForms.write(begin(out, Kind.WINDOW), window);
    } else if (subject instanceof Changes<?> changes) {
      RecordForms.write(begin(out, Kind.CHANGES), changes);
    } else {
      throw new NotSerializableException(String.valueOf(subject));
    }
  }

  private static FormWriter begin(FormWriter out, Kind kind) throws IOException {
    out.data().writeUTF(kind.name());
    return out;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readInt();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "unknown format version " + version + "; this release of Sheaf reads version " + VERSION);
    }
    try {
      subject = read(new FormReader(in, SerialForm.class));
    } catch (EOFException | OptionalDataException cause) {
      throw FormReader.invalid("it ends too early", cause);
    } catch (RuntimeException cause) {
      throw FormReader.invalid(cause.toString(), cause);
    }
  }

  private static Object read(FormReader in) throws IOException, ClassNotFoundException {
    return switch (Kind.valueOf(in.data().readUTF())) {
      case SORTED_MULTIMAP -> SortedForm.read(in, Sorted::new);
      case LONG_SORTED_MULTIMAP -> SortedForm.readLongs(in, LongSorted::new);
      case INTERVAL_MAP -> new IntervalMap<>(IntervalForm.readDisjoint(in));
      case INTERVAL_MULTIMAP -> new IntervalMultimap<>(IntervalForm.readOverlapping(in));
      case TIME_SERIES -> new TimeSeries(SeriesForm.read(in));
      case MULTI_DICT -> new MultiDict<>(DictForm.read(in));
      case VALUE_SORTED_MAP -> new ValueSortedMap<>(ValueSortedForm.read(in));
      case INTERVAL -> in.readInterval();
      case PAGE_TOKEN -> RecordForms.readToken(in);
      case PAGE -> RecordForms.readPage(in);
      case SAMPLE -> RecordForms.readSample(in);
      case STATS -> RecordForms.readStats(in);
      case WINDOW -> RecordForms.readWindow(in);
      case CHANGES -> RecordForms.readChanges(in);
    };
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (subject == null) {
      throw new InvalidObjectException("the stored form holds no data");
    }
    return subject;
  }

  /**
   * The class of every {@link SortedMultimap}. It stands here, and not with its family, because a
   * stream's filter is also asked about the object that a proxy resolves to, and {@code io.sheaf.*}
   * admits no subpackage. Jackson's default typing writes its name, so stored JSON depends on that.
   */
  @SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
  static final class Sorted<K, V extends @Nullable Object> extends TreeMultimap<K, V> {
    Sorted(SortedStore<K, V> store) {
      this(store, KeyRange.ALL, Direction.ASCENDING);
    }

    private Sorted(SortedStore<K, V> store, KeyRange range, Direction direction) {
      super(store, range, direction);
    }

    @JsonCreator
    static <K, V extends @Nullable Object> Sorted<K, V> fromJson(
        JsonEntries.PairsOrGroups<K, V> json) {
      SortedMultimap<K, V> map = SortedMultimap.create();
      json.addTo(map::put);
      return (Sorted<K, V>) map;
    }

    @Override
    protected Sorted<K, V> view(SortedStore<K, V> store, KeyRange range, Direction direction) {
      return new Sorted<>(store, range, direction);
    }

    @Serial
    private Object writeReplace() {
      return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
      throw bypassed();
    }
  }

  /** The class of every {@link LongSortedMultimap}, for the same reasons. */
  @SuppressWarnings("serial") // Stored as a SerialForm, never field by field.
  static final class LongSorted<V extends @Nullable Object> extends LongTreeMultimap<V> {
    LongSorted(SortedStore<Long, V> store) {
      this(store, KeyRange.ALL, Direction.ASCENDING);
    }

    private LongSorted(SortedStore<Long, V> store, KeyRange range, Direction direction) {
      super(store, range, direction);
    }

    @JsonCreator
    static <V extends @Nullable Object> LongSorted<V> fromJson(
        JsonEntries.PairsOrGroups<Long, V> json) {
      LongSortedMultimap<V> map = LongSortedMultimap.create();
      json.addTo(map::put);
      return (LongSorted<V>) map;
    }

    @Override
    protected LongSorted<V> view(SortedStore<Long, V> store, KeyRange range, Direction direction) {
      return new LongSorted<>(store, range, direction);
    }

    @Serial
    private Object writeReplace() {
      return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
      throw bypassed();
    }
  }
}
