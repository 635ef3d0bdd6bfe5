package io.sheaf.bench;

import io.sheaf.SortedMultimap;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/** The memory of a map whose every {@code put} brings a new string, as from a parser. */
final class RepeatedNames {
  interface Loader extends Function<List<String>, Object> {}

  static final Subject<Loader> SHEAF =
      Subject.sheaf(keys -> Data.load(SortedMultimap.create(), keys));
  static final Subject<Loader> TREE_MAP =
      new Subject<>("TreeMap", keys -> ValueLists.load(new TreeMap<>(), keys));

  private RepeatedNames() {}

  /** Counts the strings that the map keeps. They arrive in random order. */
  static Comparison.Work<Loader> bytes(int valuesForEach) {
    Keys keys = Keys.withValues(valuesForEach);
    return (loader, size) ->
        Footprint.of(
            entries ->
                loader.apply(Arrays.stream(keys.arriving(entries)).mapToObj(Data::name).toList()),
            size);
  }
}
