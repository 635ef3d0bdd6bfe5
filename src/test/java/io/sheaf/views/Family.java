package io.sheaf.views;

import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.Scripts;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import io.sheaf.views.Model.Row;
import io.sheaf.views.View.Scope;
import io.sheaf.views.View.Shape;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Each type that has views, with keys that are awkward for it. */
enum Family {
  INTEGERS,
  LONGS,
  /** The natural order disagrees with {@code equals}. */
  JOBS,
  /** "7" and "07" are one key, and the comparator refuses "n/a". */
  NUMERALS,
  DICT,
  CASE_INSENSITIVE_DICT,
  VALUE_SORTED,
  /** Unequal values tie. */
  COARSELY_VALUE_SORTED,
  INTERVAL_MAP,
  INTERVAL_MULTIMAP,
  TIME_SERIES;

  /** An empty collection, whose keys are made from {@code numbers}. */
  Pair create(Nodes nodes, IntSupplier numbers, Random random) {
    HashIndex mode = Scripts.oneOf(random, List.of(HashIndex.values()));
    return switch (this) {
      case INTEGERS ->
          new MultimapPair(
              Fixtures.sorted(nodes, mode),
              sorted(key -> (Integer) key),
              numbers::getAsInt,
              random);
      case LONGS ->
          new MultimapPair(
              Fixtures.longSorted(nodes, mode),
              sorted(key -> ((Long) key).intValue()),
              () -> (long) numbers.getAsInt(),
              random);
      case JOBS ->
          new MultimapPair(
              Fixtures.sorted(nodes, HashIndex.ON_DEMAND),
              sorted(key -> ((Job) key).priority()),
              () -> new Job(random.nextInt(12), numbers.getAsInt()),
              random);
      case NUMERALS ->
          new MultimapPair(
              Fixtures.<String, Object>sorted(
                  nodes, Comparator.comparingInt(Integer::parseInt), Integer::parseInt, mode),
              sorted(key -> Integer.parseInt((String) key)),
              () -> (random.nextBoolean() ? "0" : "") + numbers.getAsInt(),
              random) {
            @Override
            Object refusedKey() {
              return "n/a";
            }
          };
      case DICT ->
          new MultimapPair(
              Fixtures.multiDict(nodes),
              new Model(Model.INSERTION_ORDER, key -> key),
              () -> random.nextInt(20) == 0 ? null : new Job(numbers.getAsInt(), 0),
              random);
      case CASE_INSENSITIVE_DICT ->
          new MultimapPair(
              Fixtures.caseInsensitive(nodes),
              new Model(Model.INSERTION_ORDER, key -> ((String) key).toLowerCase(Locale.ROOT)),
              () -> (random.nextBoolean() ? "k" : "K") + numbers.getAsInt(),
              random);
      case VALUE_SORTED -> valueSorted(nodes, Comparator.naturalOrder(), numbers, random);
      case COARSELY_VALUE_SORTED ->
          valueSorted(nodes, Comparator.comparingInt(value -> value / 2), numbers, random);
      case INTERVAL_MAP -> intervalMap(nodes, numbers, random);
      case INTERVAL_MULTIMAP -> intervalMultimap(nodes, numbers, random);
      case TIME_SERIES -> timeSeries(nodes, numbers, random);
    };
  }

  private static Model sorted(ToIntFunction<Object> rank) {
    return new Model(Comparator.comparingInt(row -> rank.applyAsInt(row.key)), rank::applyAsInt);
  }

  private static Pair valueSorted(
      Nodes nodes, Comparator<Integer> order, IntSupplier numbers, Random random) {
    ValueSortedMap<Object, Integer> map = Fixtures.valueSorted(nodes, order);
    Model model = new Model(Comparator.comparing(row -> (Integer) row.value, order), key -> key);
    return new Pair(map, model, numbers::getAsInt, random) {
      @Override
      void put(Object key, Object value) {
        map.put(key, (Integer) value);
        Row row = model.rowsOf(key).stream().findAny().orElse(new Row(key, value));
        model.rows.remove(row);
        row.value = value;
        model.add(row);
      }

      @Override
      void edit(Object key) {
        map.remove(key);
        model.rows.removeAll(model.rowsOf(key));
      }

      @Override
      View whole() {
        return View.of("entrySet()", map.entrySet(), Shape.ENTRIES, Scope.all(model));
      }

      @Override
      View anyView() {
        return switch (random.nextInt(3)) {
          case 0 -> View.of("keySet()", map.keySet(), Shape.KEYS, Scope.all(model));
          case 1 -> View.of("values()", map.values(), Shape.VALUES, Scope.all(model));
          default -> whole();
        };
      }

      @Override
      Maps anyMap() {
        return unsorted(map, Shape.ENTRIES);
      }
    };
  }

  /** The intervals are disjoint, but their bounds are equal whatever their order. */
  private static Pair intervalMap(Nodes nodes, IntSupplier numbers, Random random) {
    IntervalMap<Job, Object> map = Fixtures.intervalMap(nodes, Comparator.<Job>naturalOrder());
    Supplier<Object> keys = () -> jobs(3 * numbers.getAsInt(), 2, random);
    return new Pair(map, sorted(Family::rankOfJobs), keys, random) {
      @Override
      void put(Object key, Object value) {
        if (model.rowsOf(key).isEmpty()) {
          map.put(asInterval(key), value);
          model.add(new Row(key, value));
        }
      }

      @Override
      View whole() {
        return View.of("entries()", map.entries(), Shape.ENTRIES, Scope.all(model));
      }
    };
  }

  private static Pair intervalMultimap(Nodes nodes, IntSupplier numbers, Random random) {
    IntervalMultimap<Job, Object> map =
        Fixtures.intervalMultimap(nodes, Comparator.<Job>naturalOrder());
    Supplier<Object> keys = () -> jobs(numbers.getAsInt(), 1 + random.nextInt(2), random);
    return new Pair(map, sorted(Family::rankOfJobs), keys, random) {
      @Override
      void put(Object key, Object value) {
        map.put(asInterval(key), value);
        model.add(new Row(key, value));
      }

      @Override
      View whole() {
        return View.of("entries()", map.entries(), Shape.ENTRIES, Scope.all(model));
      }
    };
  }

  private static Interval<Job> jobs(int lower, int length, Random random) {
    return Interval.closed(new Job(random.nextInt(3), lower), new Job(9, lower + length));
  }

  /** By lower bound, and then by length, which is 1 or 2. */
  private static int rankOfJobs(Object key) {
    return 2 * asInterval(key).lower().priority() + asInterval(key).upper().priority();
  }

  @SuppressWarnings("unchecked") // It came from jobs().
  private static Interval<Job> asInterval(Object key) {
    return (Interval<Job>) key;
  }

  private static Pair timeSeries(Nodes nodes, IntSupplier numbers, Random random) {
    TimeSeries series = Fixtures.timeSeries(nodes, TimeUnit.SECONDS);
    Model model = sorted(key -> (int) ((Instant) key).getEpochSecond());
    return new Pair(series, model, () -> Instant.ofEpochSecond(numbers.getAsInt()), random) {
      @Override
      void put(Object key, Object value) {
        series.add((Instant) key, (Integer) value);
        model.add(new Row(key, value));
      }

      @Override
      Object refusedKey() {
        return random.nextBoolean() ? Instant.MAX : ((Instant) key()).plusNanos(1);
      }

      @Override
      View whole() {
        return View.of("samples()", series.samples(), Shape.SAMPLES, Scope.all(model));
      }
    };
  }
}
