package io.sheaf;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The one class of this library that appears in a serialized stream: a version number, and then
 * what {@link SerialWriter} writes. docs/formats.md describes it.
 *
 * <p>Stored data depends on this class's name and on its {@code serialVersionUID}. To change the
 * format, raise {@link #VERSION} and keep reading the older ones.
 */
final class SerialForm implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int VERSION = 1;

  /** What follows the version. Stored data depends on these names. */
  enum Kind {
    SORTED_MULTIMAP,
    LONG_SORTED_MULTIMAP,
    INTERVAL_MAP,
    INTERVAL_MULTIMAP,
    TIME_SERIES,
    MULTI_DICT,
    VALUE_SORTED_MAP,
    INTERVAL,
    PAGE_TOKEN
  }

  private transient @Nullable Object subject;

  SerialForm(Object subject) {
    this.subject = subject;
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("a Sheaf type must be stored as io.sheaf.SerialForm");
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(VERSION);
    new SerialWriter(out).write(subject);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readInt();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "unknown format version " + version + "; this release of Sheaf reads version " + VERSION);
    }
    subject = new SerialReader(in).read();
    in.registerValidation(new SerialCheck(subject), 0);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (subject == null) {
      throw new InvalidObjectException("the stored form holds no data");
    }
    return subject;
  }
}
