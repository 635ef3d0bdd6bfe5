package io.sheaf.bench;

import io.sheaf.bench.Multimaps.Maker;
import io.sheaf.bench.Multimaps.Multimap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Whole jobs in which a key has many values. */
final class CrowdedJobs {
  private static final int EVENTS_AT_A_TIME = 50;
  private static final int WORDS_IN_A_DOCUMENT = 100;

  private CrowdedJobs() {}

  /** Fires the earliest event, which schedules another a random number of ticks later. */
  static Workload eventQueue(Maker maker, int size) {
    int horizon = size / EVENTS_AT_A_TIME;
    Multimap<Long> queue = maker.create();
    for (int event = 0; event < size; event++) {
      queue.put(Data.EPOCH + Data.pick(~event, horizon), Data.value(event));
    }
    return Workload.repeating(
        i -> {
          Map.Entry<Long, Integer> due = queue.pollFirstEntry();
          queue.put(due.getKey() + 1 + Data.pick(i, horizon), due.getValue());
          return due.getValue();
        });
  }

  /**
   * Indexes a text of {@code size} words by document, and then reads the documents of a tenth as
   * many words. A word's frequency falls with its rank, as in a language.
   */
  static Workload invertedIndex(Maker maker, int size) {
    List<String> words = Words.generate(size / 20);
    List<String> text = IntStream.range(0, size).mapToObj(i -> wordAt(i, words)).toList();
    List<String> queries = text.stream().distinct().toList();
    return operations -> {
      Multimap<String> index = maker.create();
      for (int at = 0; at < operations; at++) {
        index.put(text.get(at), Data.value(at / WORDS_IN_A_DOCUMENT));
      }
      long sum = 0;
      for (int query = 0; query < operations / 10; query++) {
        sum += Cell.sum(index.get(queries.get(Data.pick(query, queries.size()))));
      }
      return sum;
    };
  }

  private static String wordAt(int at, List<String> words) {
    double uniform = Data.pick(at, Data.MILLION) / (double) Data.MILLION;
    return new String(words.get((int) Math.pow(words.size(), uniform) - 1));
  }
}
