package io.sheaf.views;

import static java.util.Comparator.comparing;

import io.sheaf.CallCounter.Failure;
import io.sheaf.Scripts;
import java.util.AbstractCollection;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The methods of the JDK's interfaces, with random arguments. All is drawn beforehand, so a call
 * does the same to a view as to its plain copy.
 */
final class Calls {
  record Call<T>(String name, Function<? super T, Object> body) {
    Outcome on(T target) {
      return Outcome.of(() -> body.apply(target));
    }

    <S> Call<S> through(String path, Function<S, ? extends T> follow) {
      return new Call<>(
          path.isEmpty() ? name : path + "." + name, source -> body.apply(follow.apply(source)));
    }
  }

  private final Random random;
  private final List<Object> present;
  private final Supplier<Object> strangers;

  /** For a view with these elements. A stranger has their type, and may or may not be present. */
  Calls(Random random, Collection<?> present, Supplier<Object> strangers) {
    this.random = random;
    this.present = new ArrayList<>(present);
    this.strangers = strangers;
  }

  private Object element() {
    return present.isEmpty() || random.nextInt(3) == 0
        ? strangers.get()
        : Scripts.oneOf(random, present);
  }

  /** A few elements or many, in a collection whose {@code contains} may be its own. */
  private Collection<Object> argument() {
    int count = random.nextInt(random.nextBoolean() ? 4 : 2 * present.size() + 1);
    List<Object> elements = Stream.generate(this::element).limit(count).toList();
    return switch (random.nextInt(5)) {
      case 0 -> new HashSet<>(elements);
      case 1 -> {
        Set<Object> byText = new TreeSet<>(comparing(Calls::looseText));
        byText.addAll(elements);
        yield Collections.unmodifiableSet(byText);
      }
      case 2 -> holding(elements, test());
      default -> elements;
    };
  }

  private static String looseText(Object element) {
    return String.valueOf(element).replace("0", "").replace('K', 'k');
  }

  /** A collection that iterates over the elements, but contains what passes the test. */
  static Collection<Object> holding(List<?> elements, Predicate<Object> test) {
    return new AbstractCollection<>() {
      @Override
      public boolean contains(Object element) {
        return test.test(element);
      }

      @Override
      public Iterator<Object> iterator() {
        return Collections.<Object>unmodifiableList(elements).iterator();
      }

      @Override
      public int size() {
        return elements.size();
      }

      @Override
      public String toString() {
        return "own contains" + elements;
      }
    };
  }

  /** Passes about a third of all elements. Now and then it throws for one of them. */
  private Predicate<Object> test() {
    int salt = random.nextInt();
    String fatal = random.nextInt(3) == 0 ? String.valueOf(element()) : "";
    return element -> {
      String text = String.valueOf(element);
      if (text.equals(fatal)) {
        throw new Failure();
      }
      return (text.hashCode() ^ salt) % 3 == 0;
    };
  }

  private static <T> Call<T> call(String name, Function<T, Object> body) {
    return new Call<>(name, body);
  }

  private static <T> Call<T> run(String name, Consumer<T> body) {
    return call(
        name,
        target -> {
          body.accept(target);
          return target;
        });
  }

  Call<Collection<Object>> onCollection() {
    Object e = element();
    Collection<Object> all = argument();
    Predicate<Object> test = test();
    return switch (random.nextInt(20)) {
      case 0 -> call("size, isEmpty", c -> c.size() + " " + c.isEmpty());
      case 1, 2 -> call("contains(" + e + ")", c -> c.contains(e));
      case 3 -> call("containsAll(" + all + ")", c -> c.containsAll(all));
      case 4 -> call("toArray", c -> Arrays.asList(c.toArray()));
      case 5 -> call("toArray(array)", c -> Arrays.asList(c.toArray(new Object[9])));
      case 6 -> call("forEach", c -> collect(c::forEach));
      case 7 -> call("forEachRemaining", c -> collect(c.iterator()::forEachRemaining));
      case 8 -> call("stream", c -> c.stream().skip(1).toList());
      case 9 -> call("spliterator", c -> collect(action -> inPieces(c.spliterator(), action)));
      case 10, 11 -> call("remove(" + e + ")", c -> c.remove(e));
      case 12, 13 -> call("removeAll(" + all + ")", c -> removeAll(c, all));
      case 14, 15 -> call("retainAll(" + all + ")", c -> c.retainAll(all));
      case 16 -> call("removeIf", c -> c.removeIf(test));
      case 17 -> call("retainAll(itself)", c -> c.retainAll(Collections.unmodifiableCollection(c)));
      case 18 -> run("clear", Collection::clear);
      default -> call("iterator, remove twice", Calls::removeFirstTwice);
    };
  }

  /** The JDK's sets choose by size whose equality counts; a map view always goes by its own. */
  private static boolean removeAll(Collection<Object> target, Collection<Object> elements) {
    if (!(target instanceof Set) || !target.getClass().getName().startsWith("java.")) {
      return target.removeAll(elements);
    }
    int before = target.size();
    elements.forEach(target::remove);
    return target.size() < before;
  }

  private static List<Object> collect(Consumer<Consumer<Object>> source) {
    List<Object> seen = new ArrayList<>();
    source.accept(seen::add);
    return seen;
  }

  private static void inPieces(Spliterator<Object> rest, Consumer<Object> action) {
    rest.tryAdvance(action);
    Spliterator<Object> front = rest.trySplit();
    if (front != null) {
      inPieces(front, action);
    }
    rest.forEachRemaining(action);
  }

  private static List<Outcome> removeFirstTwice(Collection<Object> target) {
    Iterator<Object> each = target.iterator();
    Supplier<Outcome> removal = () -> Outcome.of(() -> Traversal.remove(each));
    return List.of(removal.get(), Outcome.of(each::next), removal.get(), removal.get());
  }

  Call<Set<Object>> onSet() {
    Set<Object> other = new HashSet<>(random.nextBoolean() ? present : argument());
    return switch (random.nextInt(12)) {
      case 0 -> call("equals(" + other + ")", s -> s.equals(other));
      case 1 -> call("hashCode", Set::hashCode);
      default -> onCollection().through("", s -> s);
    };
  }

  /** On the list, or on a sublist of any depth, which must then agree with those around it. */
  Call<List<Object>> onList() {
    if (random.nextInt(5) < 3) {
      return random.nextBoolean() ? onListItself() : onCollection().through("", l -> l);
    }
    int from = random.nextInt(present.size() / 2 + 1);
    int to = from + random.nextInt(present.size() - from + 1);
    Call<List<Object>> inner = new Calls(random, present.subList(from, to), this::element).onList();
    return call(
        "subList(" + from + ", " + to + ")." + inner.name,
        l -> inner.body.apply(l.subList(from, to)) + " leaves " + l);
  }

  private Call<List<Object>> onListItself() {
    Object e = element();
    Object foreign = random.nextBoolean() ? null : Map.entry(1.5, 'x');
    int i = random.nextInt(present.size() + 3) - 1;
    List<Object> more = Arrays.asList(e, element());
    List<Object> other = random.nextBoolean() ? present : new ArrayList<>(argument());
    Predicate<Object> test = test();
    long seed = random.nextLong();
    return switch (random.nextInt(17)) {
      case 0 -> call("get(" + i + ")", l -> l.get(i));
      case 1, 2 -> call("indexOf(" + e + ")", l -> l.indexOf(e));
      case 3 -> call("lastIndexOf(" + e + ")", l -> l.lastIndexOf(e));
      case 4 -> call("find " + foreign, l -> l.lastIndexOf(foreign) + " " + l.remove(foreign));
      case 5 -> call("equals, hashCode", l -> l.equals(other) + " " + l.hashCode());
      case 6 -> call("subList(0, " + i + ")", l -> l.subList(Math.min(0, i), i));
      case 7 -> call("remove(" + i + ")", l -> l.remove(i));
      case 8 -> call("set(" + i + ", " + e + ")", l -> l.set(i, e));
      case 9 -> call("add(" + e + ")", l -> l.add(e));
      case 10 -> call("addAll(" + more + ")", l -> l.addAll(more));
      case 11 -> run("add(0, " + e + ")", l -> l.add(0, e));
      case 12 -> call("addAll(0, " + more + ")", l -> l.addAll(0, more));
      case 13 -> run("replaceAll", l -> l.replaceAll(old -> test.test(old) ? e : old));
      case 14 -> run("sort", l -> l.sort(comparing(test::test)));
      default -> call("listIterator(" + i + ")", l -> wander(l.listIterator(i), e, seed));
    };
  }

  private static List<Outcome> wander(ListIterator<Object> each, Object element, long seed) {
    List<Supplier<Object>> moves =
        List.of(
            each::next,
            each::next,
            each::previous,
            () -> each.hasPrevious() + " " + each.hasNext(),
            () -> each.previousIndex() + " " + each.nextIndex(),
            () -> Traversal.remove(each),
            () -> {
              each.next();
              each.set(element);
              return each.previous();
            });
    Random random = new Random(seed);
    return Stream.generate(() -> Outcome.of(Scripts.oneOf(random, moves))).limit(20).toList();
  }

  /** Here the elements are keys. */
  Call<Map<Object, Object>> onMap(Map<Object, Object> plain, Supplier<Object> values) {
    Object k = element();
    Object v = random.nextBoolean() ? values.get() : Scripts.oneOf(random, valuesOr(plain, k));
    Map<Object, Object> other = new HashMap<>(plain);
    return switch (random.nextInt(18)) {
      case 0 -> call("size, isEmpty", m -> m.size() + " " + m.isEmpty());
      case 1 -> call("get(" + k + ")", m -> m.get(k) + " " + m.getOrDefault(k, "none"));
      case 2 -> call("containsKey(" + k + ")", m -> m.containsKey(k));
      case 3 -> call("containsValue(" + v + ")", m -> m.containsValue(v));
      case 4 -> call("equals, hashCode", m -> m.equals(other) + " " + m.hashCode());
      case 5 -> call("forEach", m -> collect(to -> m.forEach((a, b) -> to.accept(a + "=" + b))));
      case 6 -> call("remove(" + k + ")", m -> m.remove(k));
      case 7 -> call("remove(" + k + ", " + v + ")", m -> m.remove(k, v));
      case 8 -> run("clear", Map::clear);
      case 9 -> call("compute(" + k + ")", m -> m.compute(k, (key, old) -> null));
      case 10 ->
          call("computeIfPresent(" + k + ")", m -> m.computeIfPresent(k, (key, old) -> null));
      case 11, 12 -> onSet().through("keySet()", Map::keySet);
      case 13, 14 ->
          new Calls(random, plain.values(), values).onCollection().through("values()", Map::values);
      default ->
          new Calls(
                  random,
                  plain.entrySet().stream()
                      .map(entry -> new SimpleImmutableEntry<>(entry))
                      .toList(),
                  () -> new SimpleImmutableEntry<>(element(), values.get()))
              .onSet()
              .through("entrySet()", Calls::entrySet);
    };
  }

  private static List<Object> valuesOr(Map<Object, Object> map, Object fallback) {
    return map.isEmpty() ? Collections.singletonList(fallback) : List.copyOf(map.values());
  }

  @SuppressWarnings("unchecked") // Nothing is added to it.
  private static Set<Object> entrySet(Map<Object, Object> map) {
    return (Set<Object>) (Set<?>) map.entrySet();
  }

  Call<NavigableMap<Object, Object>> onNavigableMap() {
    Object k = element();
    Object l = element();
    boolean in = random.nextBoolean();
    String range = "(" + k + ", " + l + ", " + in + ")";
    return switch (random.nextInt(16)) {
      case 0 -> call("lower(" + k + ")", m -> m.lowerEntry(k) + " " + m.lowerKey(k));
      case 1 -> call("floor(" + k + ")", m -> m.floorEntry(k) + " " + m.floorKey(k));
      case 2 -> call("ceiling(" + k + ")", m -> m.ceilingEntry(k) + " " + m.ceilingKey(k));
      case 3 -> call("higher(" + k + ")", m -> m.higherEntry(k) + " " + m.higherKey(k));
      case 4 -> call("firstEntry, lastEntry", m -> m.firstEntry() + " " + m.lastEntry());
      case 5 -> call("firstKey, lastKey", m -> m.firstKey() + " " + m.lastKey());
      case 6 -> call("poll", m -> in ? m.pollFirstEntry() : m.pollLastEntry());
      case 7 -> call("subMap" + range, m -> in ? m.subMap(k, l) : m.subMap(k, false, l, true));
      case 8 -> call("headMap, tailMap" + range, m -> in ? m.headMap(k) : m.tailMap(k));
      case 9, 10, 11 -> onNavigableSet().through("navigableKeySet()", m -> m.navigableKeySet());
      default -> onNavigableSet().through("descendingKeySet()", m -> m.descendingKeySet());
    };
  }

  private Call<NavigableSet<Object>> onNavigableSet() {
    Object k = element();
    Object l = element();
    boolean in = random.nextBoolean();
    String range = "(" + k + ", " + l + ", " + in + ")";
    return switch (random.nextInt(11)) {
      case 0 -> call("lower, floor(" + k + ")", s -> s.lower(k) + " " + s.floor(k));
      case 1 -> call("ceiling, higher(" + k + ")", s -> s.ceiling(k) + " " + s.higher(k));
      case 2 -> call("first, last", s -> s.first() + " " + s.last());
      case 3 -> call("poll", s -> in ? s.pollFirst() : s.pollLast());
      case 4 -> call("subSet" + range, s -> in ? s.subSet(k, l) : s.subSet(k, false, l, true));
      case 5 -> call("headSet" + range, s -> in ? s.headSet(k) : s.headSet(k, true));
      case 6 -> call("tailSet" + range, s -> in ? s.tailSet(k) : s.tailSet(k, false));
      case 7 -> call("descendingIterator", s -> collect(s.descendingIterator()::forEachRemaining));
      case 8 -> onSet().through("descendingSet()", NavigableSet::descendingSet);
      default -> onSet().through("", s -> s);
    };
  }
}
