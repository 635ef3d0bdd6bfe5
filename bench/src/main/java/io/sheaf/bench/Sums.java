package io.sheaf.bench;

import io.sheaf.LongSortedMultimap;
import io.sheaf.Summary;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The sum of the values under a tenth of the keys. */
final class Sums {
  interface Book {
    void put(long key, Integer value);

    /** Removes one entry of a key that is there. */
    void remove(long key);

    long sum(long from, long to);
  }

  static final Subject<Supplier<Book>> SHEAF = Subject.sheaf(Summarized::new);
  static final Subject<Supplier<Book>> LOOP = new Subject<>("a loop over the slice", Looped::new);
  static final Subject<Supplier<Book>> TREAP = new Subject<>("a treap of sums", SumTreap::new);

  private Sums() {}

  static Workload sum(Supplier<Book> empty, int size) {
    Book book = load(empty, size);
    return Workload.repeating(i -> book.sum(from(i, size), from(i, size) + width(size)));
  }

  /** Each put falls within the range that is summed next, and is taken back off the clock. */
  static Workload putAndSum(Supplier<Book> empty, int size) {
    Book book = load(empty, size);
    return new Workload() {
      private int done;
      private int undone;

      @Override
      public void prepare() {
        while (undone < done) {
          book.remove(oddKey(undone++));
        }
        sumAll(book);
      }

      @Override
      public long run(int operations) {
        long checksum = 0;
        for (int end = done + operations; done < end; done++) {
          book.put(oddKey(done), Data.value(done));
          long from = from(done, size);
          checksum = Data.fold(checksum, book.sum(from, from + width(size)));
        }
        return checksum;
      }

      private long oddKey(int operation) {
        return from(operation, size) + Data.pick(~operation, width(size)) | 1;
      }
    };
  }

  /** The keys are the even numbers, and arrive in random order. */
  private static Book load(Supplier<Book> empty, int size) {
    Book book = empty.get();
    for (long key : Data.shuffled(LongStream.range(0, size).map(row -> 2 * row).toArray())) {
      book.put(key, Data.value((int) Data.bits(key)));
    }
    sumAll(book);
    return book;
  }

  /** Keeps the work that loading or tidying leaves for the next query out of the timing. */
  private static void sumAll(Book book) {
    if (book instanceof Summarized) {
      book.sum(Long.MIN_VALUE, Long.MAX_VALUE);
    }
  }

  private static int width(int size) {
    return 2 * (size / 10);
  }

  private static long from(int operation, int size) {
    return Data.pick(operation, 2 * size - width(size));
  }

  private abstract static class InSheaf implements Book {
    final LongSortedMultimap<Integer> map = LongSortedMultimap.create();

    @Override
    public void put(long key, Integer value) {
      map.putLong(key, value);
    }

    @Override
    public void remove(long key) {
      map.pollLast(key);
    }
  }

  private static final class Summarized extends InSheaf {
    private static final Summary<Long, Integer, Long> SUM =
        Summary.summingLong((key, value) -> value);

    @Override
    public long sum(long from, long to) {
      return map.slice(from, to).summarize(SUM);
    }
  }

  private static final class Looped extends InSheaf {
    @Override
    public long sum(long from, long to) {
      long sum = 0;
      for (int value : map.slice(from, to).values()) {
        sum += value;
      }
      return sum;
    }
  }
}
