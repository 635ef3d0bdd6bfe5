package io.sheaf.spark.internal.index;

/**
 * A list of intervals, as the address and the two codes of each. A search waits mostly for memory,
 * and with the codes at hand it reads a page only for a match.
 */
final class Spans {
  static final Spans NONE = new Spans(0);

  private static final int FIELDS = 3;

  private final long[] fields;

  Spans(int size) {
    fields = new long[Math.multiplyExact(size, FIELDS)];
  }

  static Spans at(Pages pages, long[] addresses) {
    Spans spans = new Spans(addresses.length);
    for (int i = 0; i < addresses.length; i++) {
      spans.fields[i * FIELDS] = addresses[i];
      spans.fields[i * FIELDS + 1] = pages.first(addresses[i]);
      spans.fields[i * FIELDS + 2] = pages.last(addresses[i]);
    }
    return spans;
  }

  void set(int index, Spans source, int sourceIndex) {
    System.arraycopy(source.fields, sourceIndex * FIELDS, fields, index * FIELDS, FIELDS);
  }

  int size() {
    return fields.length / FIELDS;
  }

  long address(int index) {
    return fields[index * FIELDS];
  }

  long first(int index) {
    return fields[index * FIELDS + 1];
  }

  long last(int index) {
    return fields[index * FIELDS + 2];
  }
}
