package io.sheaf.internal.serial;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Coding;
import io.sheaf.internal.tree.Side;
import java.io.DataInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.io.OptionalDataException;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link FormWriter} wrote, and trusts none of it. Each entry goes through the
 * collection's own {@code put}, so no stream can make a broken tree, and memory grows only with the
 * entries that are really there.
 */
public final class FormReader {
  /** Reads one entry into its collection. */
  public interface EntryReader {
    void readOne() throws IOException, ClassNotFoundException;
  }

  private final ObjectInputStream in;
  private final Class<?> proxy;

  /** An instance of {@code proxy} stands for a collection that is still being read. */
  public FormReader(ObjectInputStream in, Class<?> proxy) {
    this.in = in;
    this.proxy = proxy;
  }

  /** For primitives and text. */
  public DataInput data() {
    return in;
  }

  /** A key or a value. It may be null; the collection decides whether to take that. */
  public Object readObject() throws IOException, ClassNotFoundException {
    Object object = in.readObject();
    if (proxy.isInstance(object)) {
      throw new IllegalArgumentException("a collection that contains itself cannot be restored");
    }
    return object;
  }

  public Comparator<Object> readOrder() throws IOException, ClassNotFoundException {
    Object order = in.readObject();
    return order == null ? Coding.NATURAL : Coding.untyped((Comparator<?>) order);
  }

  public Interval<Object> readInterval() throws IOException, ClassNotFoundException {
    Side start = in.readBoolean() ? Side.BEFORE : Side.AFTER;
    Side end = in.readBoolean() ? Side.AFTER : Side.BEFORE;
    return Bounds.interval(new Cut(readObject(), start), new Cut(readObject(), end));
  }

  public void readEach(EntryReader reader) throws IOException, ClassNotFoundException {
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

  /**
   * Looks a collection over once the whole stream has been read. In a cyclic graph, a key may have
   * been compared or hashed before its own fields were restored, and so be out of order.
   */
  public void checkAtEnd(BooleanSupplier isSound) throws IOException {
    atEnd(
        () -> {
          if (!isSound.getAsBoolean()) {
            throw invalid(
                "an entry is out of place; if it refers to its collection's owner, write that"
                    + " owner first",
                null);
          }
        });
  }

  /** Does something once the whole stream has been read, and all its objects have their fields. */
  public void atEnd(ObjectInputValidation step) throws IOException {
    in.registerValidation(
        () -> {
          try {
            step.validateObject();
          } catch (RuntimeException cause) {
            throw invalid(cause.toString(), cause);
          }
        },
        0);
  }

  public static <E> boolean isInOrder(List<E> elements, Comparator<? super E> order) {
    E previous = null;
    for (E element : elements) {
      if (previous != null && order.compare(previous, element) > 0) {
        return false;
      }
      previous = element;
    }
    return true;
  }

  public static InvalidObjectException invalid(String reason, @Nullable Exception cause) {
    InvalidObjectException invalid = new InvalidObjectException("bad stored Sheaf data: " + reason);
    invalid.initCause(cause);
    return invalid;
  }
}
