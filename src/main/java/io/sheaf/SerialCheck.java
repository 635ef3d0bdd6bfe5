package io.sheaf;

import io.sheaf.tree.Cursor;
import java.io.InvalidObjectException;
import java.io.ObjectInputValidation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Looks a collection over once the whole stream has been read. In a cyclic graph, a key may have
 * been compared or hashed before its own fields were restored, and so stand in the wrong place.
 */
record SerialCheck(Object collection) implements ObjectInputValidation {
  @Override
  public void validateObject() throws InvalidObjectException {
    try {
      if (!isSound()) {
        throw SerialReader.invalid(
            "an entry is out of place; if it refers to its collection's owner, write that owner first",
            null);
      }
    } catch (RuntimeException cause) {
      throw SerialReader.invalid(cause.toString(), cause);
    }
  }

  private boolean isSound() {
    if (collection instanceof SortedView<?, ?> map) {
      return map.store.sorted.coding().replacesKeys() || marksEachKey(map);
    } else if (collection instanceof IntervalMap<?, ?> map) {
      return isInOrder(map.rows);
    } else if (collection instanceof IntervalMultimap<?, ?> map) {
      return isInOrder(map.rows);
    } else if (collection instanceof MultiDict<?, ?> dict) {
      return dict.entries().stream()
          .allMatch(entry -> dict.store.table.get(entry.getKey()) != null);
    } else if (collection instanceof ValueSortedMap<?, ?> map) {
      return map.keySet().stream().allMatch(map::containsKey)
          && isInOrder(map.entryList(), Map.Entry.comparingByValue(map.rows.order));
    }
    return true;
  }

  private static boolean marksEachKey(SortedView<?, ?> map) {
    Cursor row = new Cursor(map.tree());
    for (int position = 1; position < map.size(); position++) {
      Object previous = row.moveTo(position - 1).key();
      int sign = map.store.order().compare(row.moveTo(position).key(), previous);
      if (Integer.signum(sign) != (row.isMarked() ? 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInOrder(IntervalRows<?, ?> rows) {
    return isInOrder(rows.elements(), Map.Entry.comparingByKey(rows.axis::compareIntervals));
  }

  private static <E> boolean isInOrder(List<E> elements, Comparator<? super E> order) {
    E previous = null;
    for (E element : elements) {
      if (previous != null && order.compare(previous, element) > 0) {
        return false;
      }
      previous = element;
    }
    return true;
  }
}
