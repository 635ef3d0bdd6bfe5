package io.sheaf.cost;

import static io.sheaf.cost.SharedCases.key;
import static io.sheaf.cost.SharedCases.oneKey;
import static io.sheaf.cost.SharedCases.twoPerKey;

import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import io.sheaf.Summary;
import java.util.List;

@SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only a call's work matters.
class SummaryCostTest extends CostTable {
  private static final Summary<Long, Integer, Integer> COUNT =
      Summary.of(0, (key, value) -> 1, Integer::sum);

  @Override
  void fill() {
    var spread = Subject.of("sorted", n -> summarized(twoPerKey(SortedMultimap.create(), n)));
    var crowded = Subject.of("one key", n -> summarized(oneKey(SortedMultimap.create(), n)));
    for (var map : List.of(spread, crowded)) {
      queries(map);
      queries(map.view("descending", m -> summarized(m.descending())));
      queries(map.view("snapshot", m -> m.snapshot()));
      queriesAfterWrites(map.view("copy", m -> m.copy()));
    }
    queries(spread.view("slice", m -> m.slice(key(m.size() / 8), key(m.size() / 8 * 7))));

    var dict = Subject.of("dictionary", n -> summarized(twoPerKey(MultiDict.create(), n)));
    queries(dict);
    queriesAfterWrites(dict);
  }

  private static <M extends IndexedMultimap<Long, Integer>> M summarized(M map) {
    map.summarize(COUNT);
    return map;
  }

  private static void queries(Subject<? extends IndexedMultimap<Long, Integer>> map) {
    map.logarithmic("summarize", (m, at) -> m.summarize(COUNT, at / 2, at + m.size() / 8));
    map.logarithmic("indexReaching", (m, at) -> m.indexReaching(COUNT, count -> count > at));
  }

  private static void queriesAfterWrites(Subject<? extends IndexedMultimap<Long, Integer>> map) {
    map.logarithmic(
        "set, then summarize",
        (m, at) -> {
          m.values().set(at, at);
          m.summarize(COUNT);
        });
    map.logarithmic(
        "put and poll, then indexReaching",
        (m, at) -> {
          m.put(key(at), at);
          m.pollLast(key(at));
          m.indexReaching(COUNT, count -> false);
        });
  }
}
